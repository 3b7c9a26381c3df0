// What a browser runs. The query's keys are the features to check.
import { runChecks } from "../checks/index.js";

const realm = document.body.appendChild(document.createElement("iframe")).contentWindow;
const results = await runChecks({ realm, document }, [...new URLSearchParams(location.search).keys()]);
document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(results);
