import type { Saved } from "./link.ts";

const CSS = `/* Point at a token, on either side. */
:root {
  --accent: #1a5bd0;
}

.card > a:hover,
.intro a[href^="https"] {
  margin: 0 auto 24px;
  color: var(--accent) !important;
  background: url(img/paper.png) no-repeat;
}

@media (width >= 40rem) {
  .card {
    width: calc(50% - 32px);
    animation: fade 0.3s;
  }
}

@keyframes fade {
  from { opacity: 0 }
}
`;

export const SAMPLE: Saved = { css: CSS, isScss: false, idents: "spec", hidesWhitespace: false, example: "" };
