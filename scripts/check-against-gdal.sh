#!/usr/bin/env bash
# Runs conformance/ against Debian's GDAL, PROJ and Gnumeric, which it installs where they are missing.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v gdaltransform >/dev/null || ! command -v ssconvert >/dev/null; then
  as_root=()
  ((EUID == 0)) || as_root=(sudo -n)
  "${as_root[@]}" apt-get -qq update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq install --yes --no-install-recommends gdal-bin gnumeric
fi
npx vitest run --config conformance/vitest.config.ts "$@"
