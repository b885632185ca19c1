#!/usr/bin/env bash
# Runs one shard of a job into FOLDER/I-of-N.jsonl, from wherever an earlier run of it ended.
#
#   shard.sh I/N FOLDER ARGUMENTS...
#   shard.sh 2/4 results conjecture fulkerson snarks.g6 --time-limit 60
#
# ARGUMENTS are tjoin's, without --shard, --threads, --json and --output. TJOIN names the command
# (default: tjoin), and THREADS how many threads it gets (default: 1). The exit code is tjoin's, and
# speaks only of this run's graphs: `tjoin tally` has the rest.
set -euo pipefail

fail() {
  echo "shard.sh: $1" >&2
  exit 2
}

[[ $# -ge 4 && $1 =~ ^([1-9][0-9]*)/([1-9][0-9]*)$ ]] || fail "usage: shard.sh I/N FOLDER ARGUMENTS..."
shard=${BASH_REMATCH[1]}
shards=${BASH_REMATCH[2]}
name=$2/$shard-of-$shards
mkdir -p -- "$2"
shift 2

# The lock passes to tjoin with the descriptor, and ends with it however it ends.
exec 9>>"$name.jsonl"
flock --nonblock 9 || fail "$name.jsonl is being written by another run; let that one end first"

if [[ -s $name.jsonl && -e $name.job && $(<"$name.job") != "$*" ]]; then
  fail "$name.jsonl was begun by '$(<"$name.job")'; repeat that, or use another folder"
fi
[[ -s $name.jsonl ]] || printf '%s\n' "$*" >"$name.job"

# A killed run can end inside a line.
if [[ $(tail -c 1 -- "$name.jsonl" | wc -l) -eq 0 ]]; then
  truncate --size="-$(tail -n 1 -- "$name.jsonl" | wc -c)" -- "$name.jsonl"
fi

# Counting lines would not do, as a bad line of the input has no result.
skip=0
if [[ -s $name.jsonl ]]; then
  [[ $(tail -n 1 -- "$name.jsonl") =~ \"index\":([0-9]+) ]] || fail "$name.jsonl does not end in a result"
  skip=$(((BASH_REMATCH[1] - shard) / shards + 1))
fi

exec "${TJOIN:-tjoin}" "$@" --shard "$shard/$shards" --skip "$skip" --threads "${THREADS:-1}" --json >&9
