export const SAMPLE = String.raw`/* Point at a token, on either side. */
.sm\:w-1\/2, #caf\e9 {
  margin: -1.5e1px +.5em 50%;
  content: "\201C quoted\201D";
  background: \75rl(img/a\ b.png), url("c.png");
}

@media (width >= 40rem) {
  :root {
    --up-↗: #c0ffee; /* Try idents: browser. */
    cursor: url(no spaces.cur), auto;
  }
}
`;
