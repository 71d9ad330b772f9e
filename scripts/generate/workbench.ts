// Bundles the workbench's page and worker, so that the package needs neither CodeMirror nor a bundler.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { CONTENT_POLICY } from "../../src/node/workbench-site.js";
import { noticesOf } from "../notices.js";

const root = fileURLToPath(new URL("../../", import.meta.url));
const source = join(root, "src/workbench");
const outdir = join(root, "generated/workbench");
const NOTICES = "licences.txt";
/** Packages that markdown-it's browser build holds, where the bundler cannot see them. */
const INLINED = ["entities", "linkify-it", "mdurl", "punycode.js", "uc.micro"];

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    page: join(source, "page/main.ts"),
    worker: join(source, "worker/main.ts"),
    style: join(source, "page/style.css"),
  },
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2023",
  logLevel: "warning",
  banner: { js: `/*! Caesura. Its licence and those of the bundled packages are in ${NOTICES}. */` },
});

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
packages.push(...INLINED.map((name) => `node_modules/${name}`));
writeFileSync(join(outdir, NOTICES), noticesOf([".", ...new Set(packages.sort())]));

// The policy is in the page as well, for static hosts that send none.
const page = readFileSync(join(source, "page/index.html"), "utf8");
writeFileSync(join(outdir, "index.html"), page.replace("CONTENT_POLICY", CONTENT_POLICY));
copyFileSync(join(source, "page/icon.svg"), join(outdir, "icon.svg"));
