#!/usr/bin/env bash
# Packs Trasa, installs it outside the checkout, and has that copy do the main job.
set -euo pipefail
cd "$(dirname "$0")/.."
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT

npm pack --pack-destination "$home" --loglevel=error
npm install --global --prefix "$home" --no-audit --no-fund --loglevel=error "$home"/trasa-*.tgz
test "$("$home/bin/trasa" --version)" = "$(node -p 'require("./package.json").version')"

touch "$home/installed"
CHROMIUM_PATH=$(node -e 'import("./scripts/support/chromium.js").then((it) => it.ensureChromium()).then(console.log)' | tail -n 1) \
  TRASA_BIN="$home/bin/trasa" npx playwright test --grep @package
written=$(find "$home/lib" -newer "$home/installed")
if [ -n "$written" ]; then
  echo "Trasa wrote into its own package: $written" >&2
  exit 1
fi
