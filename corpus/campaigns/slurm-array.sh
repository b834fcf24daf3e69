#!/usr/bin/env bash
# One shard of a campaign for each task of a Slurm job array, in a folder that all nodes share:
#
#   sbatch --wait --array=1-8 slurm-array.sh nightly.yaml FOLDER
#   tacdiff report merge FOLDER/shard-*-of-8/report.yaml --out FOLDER/report.yaml
#
# To run one shard again, keep the count: SHARDS=8 sbatch --array=3 slurm-array.sh ...
#SBATCH --job-name=tacdiff
#SBATCH --requeue
set -euo pipefail

campaign=${1:?the campaign file}
folder=${2:?the folder}
shards=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}

# A divergence is for the merged report to announce. Only trouble fails the task.
"${TACDIFF:-tacdiff}" campaign "$campaign" --folder "$folder" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" || (($? == 1))
