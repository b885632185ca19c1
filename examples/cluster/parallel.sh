#!/usr/bin/env bash
# Runs a job in N shards under GNU parallel, and adds them up. After a kill, run it again.
#
#   parallel.sh N FOLDER ARGUMENTS...
#   parallel.sh 4 results conjecture fulkerson snarks.g6
#
# TJOIN names the command (default: tjoin). GRAPHS, if set, is the number of graphs in the input.
# GNU parallel takes further options from PARALLEL. For machines that share this file system:
#
#   PARALLEL='--sshloginfile machines.txt --workdir . --env TJOIN' parallel.sh 64 results ...
set -euo pipefail

if [[ $# -lt 4 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: parallel.sh N FOLDER ARGUMENTS..." >&2
  exit 2
fi
shards=$1
folder=$2
shift 2
here=$(cd -- "$(dirname -- "$0")" && pwd)
mkdir -p -- "$folder"

# Exit codes 1 and 3 may be a shard's verdicts, so go on to the tally whatever they are.
unfinished=0
seq "$shards" |
  parallel --quote --joblog "$folder/parallel.log" \
    "$here/shard.sh" "{}/$shards" "$folder" "$@" || unfinished=$?

"${TJOIN:-tjoin}" tally "$folder"/*-of-"$shards".jsonl ${GRAPHS:+--count "$GRAPHS"}
if ((unfinished)); then
  echo "parallel.sh: some shards did not end well; see $folder/parallel.log, and run this again" >&2
  exit 3
fi
