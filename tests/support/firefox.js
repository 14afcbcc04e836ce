// Runs a module in headless Firefox. No driver is needed: the page sends its result back to the test.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { serve } from "../../scripts/serve.ts";
import { findProgram } from "./browser.js";
import { temporaryFolder } from "./project.js";

const TIME_LIMIT_MS = 300_000;

/** Firefox calls home when it starts. With no DNS, and a proxy that is ours, it reaches only loopback. */
export function loopbackPreferences(proxyPort) {
  return {
    "network.dns.disabled": true,
    "network.trr.mode": 5,
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "dom.max_script_run_time": 0,
  };
}

function preferences(proxyPort) {
  return Object.entries(loopbackPreferences(proxyPort))
    .map(([name, setting]) => `user_pref("${name}", ${JSON.stringify(setting)});\n`)
    .join("");
}

/** Serves `folders` with these headers, and gives the export `result` of the module at the path `module`. */
export async function resultInFirefox(folders, headers, module) {
  const program = findProgram("FIREFOX", ["firefox-esr", "firefox"]);
  const inbox = createServer((request, response) => {
    if (request.url === "/result") json(request).then((message) => inbox.emit("result", message));
    else response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  await once(inbox, "listening");
  const { port } = inbox.address();
  const page = `<!doctype html><title>test</title><script type="module">
    const message = await import("${module}").then(({ result }) => ({ result }), (error) => ({ error: String(error) }));
    fetch("http://127.0.0.1:${port}/result", { method: "POST", mode: "no-cors", body: JSON.stringify(message) });
  </script>`;
  const site = await serve({ "/start/": temporaryFolder({ "index.html": page }), ...folders }, 0, headers);
  const profile = temporaryFolder({ "user.js": preferences(port) });
  const firefox = spawn(program, ["--headless", "--no-remote", "--profile", profile, `${site.url}/start/`], {
    stdio: "ignore",
    env: { ...process.env, HOME: profile },
    timeout: TIME_LIMIT_MS,
  });
  const exit = once(firefox, "exit").then(() => [{ error: "it ended before the page gave a result" }]);
  try {
    const [{ result, error }] = await Promise.race([once(inbox, "result"), exit]);
    if (error) throw new Error(`Firefox: ${error}`);
    return result;
  } finally {
    firefox.kill();
    await exit;
    site.close();
    inbox.close().closeAllConnections();
  }
}
