# shellcheck shell=bash
# For the checks: a scratch folder outside the checkout, and servers on loopback that end with the script.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

checkout=$PWD
scratch=$(mktemp -d)
service_dll=$checkout/src/PathLossApi/bin/Debug/net10.0/PathLossApi.dll

# The checks listen on this port and the three after it.
port=${PATHLOSS_CI_PORT:-5101}

# 10 m of free space at 2400 MHz is 60.05 dB.
prediction='{"model": "free-space", "link": {"frequencyMhz": 2400, "distanceM": 10}}'

clean_up() {
  jobs -p | xargs --no-run-if-empty kill 2>/dev/null || true
  wait
  rm -rf "$scratch"
}
trap clean_up EXIT

fail() {
  echo "$(basename "$0"): $*" >&2
  exit 1
}

# wait_for WHAT COMMAND...
wait_for() {
  local deadline=$((SECONDS + 60))
  until "${@:2}"; do
    ((SECONDS < deadline)) || fail "gave up waiting for $1"
    sleep 0.1
  done
}

# call PORT PATH [CURL OPTION...]
call() {
  curl --silent --show-error --fail-with-body --max-time 60 "http://127.0.0.1:$1$2" "${@:3}"
}

is_listening() {
  kill -0 "$service_pid" 2>/dev/null || fail "the service stopped: $(cat "$scratch/$1.log")"
  grep -qs 'Now listening on' "$scratch/$1.log"
}

# start_service PORT [COMMAND...] sets service_pid and logs to $scratch/PORT.log. By default it starts the last build.
start_service() {
  local port=$1
  shift
  (($# > 0)) || set -- dotnet "$service_dll"
  rm -f "$scratch/$port.log"
  "$@" --urls "http://127.0.0.1:$port" >"$scratch/$port.log" 2>&1 &
  service_pid=$!
  wait_for "the service on port $port" is_listening "$port"
}

# expect_prediction PORT
expect_prediction() {
  call "$1" /v1/predictions --data "$prediction" | jq --exit-status '.pathLossDb == 60.05' >/dev/null ||
    fail "port $1 did not predict 60.05 dB"
}

# expect_page PORT
expect_page() {
  [[ $(call "$1" /) == "$(<"$checkout/src/PathLossApi/wwwroot/index.html")" ]] || fail "port $1 does not serve the page"
  call "$1" /js/main.js --output /dev/null
  call "$1" /examples/office.json --output /dev/null
  call "$1" /swagger/index.html --output /dev/null
}

# expect_drawings PORT: the native libraries for pictures and PDFs load and work.
expect_drawings() {
  call "$1" '/v1/coverage?format=png' --data "@$checkout/examples/office.json" --output "$scratch/map.png"
  [[ $(head -c 4 "$scratch/map.png") == ?PNG ]] || fail "the map is not a PNG"
  call "$1" '/v1/assessments?format=pdf' --data "@$checkout/examples/office.json" --output "$scratch/report.pdf"
  grep -qa FontFile "$scratch/report.pdf" || fail "the report has no text"
  for file in map.png report.pdf; do
    call "$1" '/v1/plans/import?widthM=30&imageOnly=true' --data-binary "@$scratch/$file" |
      jq --exit-status '.plan.floors[0].image.dataUrl' >/dev/null || fail "$file was not read back"
  done
}
