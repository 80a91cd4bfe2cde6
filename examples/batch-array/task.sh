#!/bin/sh
# One task of a job array, as in: sbatch --array=1-200%16 task.sh
# All tasks must see the same folder. PSO is the command, if that is not `pso`.
set -eu
pso=${PSO:-pso}

# The sheet has a header, and then one row unless the budget is spent.
sheet=$($pso ask job.yaml)
row=$(echo "$sheet" | sed -n 2p)
[ -n "$row" ] || exit 0
IFS=, read -r id a b _ <<END
$row
END

# Put your own simulator here.
value=$(awk -v a="$a" -v b="$b" 'BEGIN { printf "%.17g", (a - 1)^2 + 10 * (b + 2)^2 }') || value=failed

$pso tell job.yaml --id "$id" --value "$value"
