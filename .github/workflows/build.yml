name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: scripts/test
      - name: Build the embedding example against the library
        run: |
          ./mvnw -B -q install -Dquick -DskipTests
          ./mvnw -B -q -f examples/embedding compile exec:java -Dexec.mainClass=example.Headless
      - run: scripts/package
      - uses: actions/upload-artifact@v4
        with:
          name: sightline-deb
          path: target/package/*.deb
