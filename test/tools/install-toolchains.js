// Installs the old Go and Rust that test/ecosystems runs.
import fs from 'node:fs';
import path from 'node:path';
import { INSTALLED, TOOLS } from './locations.js';
import { ask, run, step } from './steps.js';
import { GO_VERSIONS, OLDEST_RUST, toolchain } from './toolchains.js';

function withVariables(variables, work) {
  const before = process.env;
  process.env = { ...before, ...variables };
  try {
    return work();
  } finally {
    process.env = before;
  }
}

function linkTo(target, link) {
  fs.rmSync(link, { recursive: true, force: true });
  fs.symlinkSync(target, link, 'junction');
}

for (const version of Object.values(GO_VERSIONS)) {
  step(`go-${version}`, version, () => {
    const variables = {
      GOTOOLCHAIN: `go${version}`,
      GOMODCACHE: path.join(INSTALLED, 'go-modules'),
    };
    withVariables(variables, () => {
      run(TOOLS, 'go', 'version');
      const root = ask('go', 'env', 'GOROOT');
      // Go leaves what it downloads read-only, which would keep the checkout from being deleted.
      if (process.platform !== 'win32') run(TOOLS, 'chmod', '-R', 'u+w', variables.GOMODCACHE);
      linkTo(root, toolchain('go', version));
    });
  });
}

step('rust-oldest', OLDEST_RUST, () => {
  const folder = toolchain('rust', OLDEST_RUST);
  fs.rmSync(folder, { recursive: true, force: true });
  if (ask('micromamba', '--version')) {
    const options = ['--quiet', '--yes', '--prefix', folder, '--channel', 'conda-forge'];
    run(TOOLS, 'micromamba', 'create', ...options, `rust=${OLDEST_RUST}`);
    return;
  }
  withVariables({ RUSTUP_HOME: path.join(INSTALLED, 'rustup') }, () => {
    const options = ['--no-self-update', '--profile=minimal', '--component=clippy,rustfmt'];
    run(TOOLS, 'rustup', 'toolchain', 'install', ...options, OLDEST_RUST);
    linkTo(ask('rustup', 'run', OLDEST_RUST, 'rustc', '--print=sysroot'), folder);
  });
});
