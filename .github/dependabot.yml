version: 2
updates:
  # An update to a bundled package needs `npm run bundle`; CI fails until it is committed.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # Their next majors need Node 22, and the command line supports 20.19.
      - { dependency-name: vitest, update-types: [version-update:semver-major] }
      - { dependency-name: nock, update-types: [version-update:semver-major] }
      - { dependency-name: fast-check, update-types: [version-update:semver-major] }
      - { dependency-name: '@types/node', update-types: [version-update:semver-major] }
      # typescript-eslint does not take TypeScript 7.
      - { dependency-name: typescript, update-types: [version-update:semver-major] }
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
