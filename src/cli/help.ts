export const HELP = `Usage: lexcade [command] [options] [file, directory or glob…]

With no file, or with -, it reads standard input.

Commands:
  tokens      Each token's line:column, type and value (the default)
  check       The mistakes in the stylesheet, each with its source line
  urls        The URLs that the stylesheet references
  outline     The rules and declarations, as a tree
  highlight   The source, in colour on a terminal
  help        This text

Options:
  --json                  Print JSON Lines (not for highlight)
  --ignore GLOB           Leave out the files that match (can be repeated)
  --allow CODE            For check: do not report this code (can be repeated)
  --html                  Highlight as HTML, with a class for each token type
  --roles                 For tokens, add each token's role. For highlight, colour by role
  --color, --no-color     Highlight in colour always, or never
  --scss                  Read SCSS, as for a .scss name (tokens and highlight only)
  --encoding LABEL        The encoding of input with no byte-order mark, such as windows-1252
  --idents spec|browser   Which non-ASCII characters a name may hold (default: spec, but browser for check)
  -h, --help              Print this help
  -v, --version           Print the version

Exit status: 0 when fine, 1 when check found problems, 2 for a usage error or an unreadable file.
`;
