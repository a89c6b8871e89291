#!/usr/bin/env bash
# Holds Trasa's coordinates against Debian's GDAL and PROJ, which it installs where they are missing.
set -euo pipefail
cd "$(dirname "$0")/.."

if ! command -v gdaltransform >/dev/null; then
  as_root=()
  ((EUID == 0)) || as_root=(sudo -n)
  "${as_root[@]}" apt-get -qq update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install --yes --no-install-recommends gdal-bin
fi
npx vitest run --config conformance/vitest.config.ts "$@"
