import { decode } from "lexcade/stream";

/** Reads a stylesheet as a browser would, and says so if that may have gone wrong. */
export async function readStylesheet(file: File): Promise<{ css: string; warning?: string }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let isMalformed = false;
  const { css, encoding } = decode(bytes, { onWarning: () => (isMalformed = true) });
  const advice = "Save it as UTF-8, and open it again.";
  if (/^.?\0/s.test(css))
    return { css, warning: `This looks like UTF-16 with no byte-order mark. ${advice}` };
  if (!isMalformed) return { css };
  return { css, warning: `Some bytes are not valid ${encoding}, and are shown as \ufffd. ${advice}` };
}

/** Calls `open` with the files that are dropped anywhere on the page. Dropped text is left to the editor. */
export function onDropFiles(open: (files: FileList) => void): void {
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    // The editor would insert the file at the pointer, decoded as UTF-8.
    event.stopPropagation();
    open(event.dataTransfer.files);
  };
  document.addEventListener("drop", onDrop, { capture: true });
}
