// Imported first, this gives a test the pure JavaScript build wherever it imports an entry point's source.
import { register } from "node:module";

register("./pure-build-hooks.js", import.meta.url);
