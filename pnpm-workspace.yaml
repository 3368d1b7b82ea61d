packages:
  - packages/*
# Every native dependency carries its binaries, so no install script has to run.
ignoreScripts: true
# The newest releases of these need Node 22. npm avoids them by itself; pnpm does not.
overrides:
  "@azure-rest/core-client": ~2.7.0
  "@azure/abort-controller": ~2.1.2
  "@azure/core-auth": ~1.10.1
  "@azure/core-client": ~1.10.2
  "@azure/core-paging": ~1.6.2
  "@azure/core-rest-pipeline": ~1.24.0
  "@azure/core-tracing": ~1.3.1
  "@azure/core-util": ~1.13.1
  "@azure/identity": 4.13.1
  "@azure/keyvault-common": 2.1.0
  "@azure/keyvault-keys": ~4.10.2
  "@azure/logger": ~1.3.0
  "@typespec/ts-http-runtime": 0.3.6
  light-my-request: ~6.6.0
