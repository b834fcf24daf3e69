# A scheduled job for GitHub Actions. The cache carries the state and the corpus from night to night.
name: nightly campaign
on:
  schedule:
    - cron: "0 22 * * *"
jobs:
  campaign:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache/restore@v4
        with: { path: night, key: "night-${{ github.run_id }}", restore-keys: night- }
      - run: ./run campaign corpus/campaigns/nightly.yaml --folder night --time 5h
      - if: always()
        uses: actions/cache/save@v4
        with: { path: night, key: "night-${{ github.run_id }}" }
      - if: always()
        uses: actions/upload-artifact@v4
        with: { name: report, path: night/report.* }
