import fs from 'node:fs';
import path from 'node:path';
import { asTable } from '../../formats/json.js';
import type { Check } from '../../kit/check.js';
import { requireStarted } from '../../kit/exit-code.js';
import { plainReplay, settle } from '../../kit/replay.js';
import { breakdown } from '../../system/runner.js';
import { buildInCopy } from './build-copy.js';
import { buildFailure } from './build-errors.js';
import { locateTool } from './environment.js';
import { dependsOn, type NodeProject } from './package-json.js';
import { choosePackageManager } from './package-manager.js';
import { runsInWorkspaces } from './toolchain.js';

const LIBRARIES = ['react', 'preact', 'vue', 'svelte', 'solid-js'];
const FRAMEWORKS = ['next', 'nuxt', '@sveltejs/kit', 'react-scripts', '@vue/cli-service'];

const BUNDLERS =
  /^(vite|webpack|parcel|rollup|esbuild|rsbuild|rspack|astro|remix|react-router|gatsby|craco|node)$/;
const NO_CONNECTION = /ENOTFOUND|EAI_AGAIN|ETIMEDOUT|Failed to fetch .* from Google Fonts/;

/** A package that only develops against React, as a library of hooks does, is no front end. */
function frameworkOf(project: NodeProject): string | undefined {
  const { manifest, sources, classify } = project;
  const { dependencies, fields } = manifest;
  const isBundled = project.packageScripts
    .steps('build')
    ?.some(({ program }) => BUNDLERS.test(program));
  const isPeer = (name: string) => name in asTable(fields.peerDependencies);
  const hasScreens = sources.some(
    (file) =>
      /^([^/]+\/)?index\.html$|\.(vue|svelte)$/.test(file) &&
      !classify(file).is('testFolder', 'example'),
  );
  return (
    FRAMEWORKS.find((name) => name in dependencies && !isPeer(name)) ??
    LIBRARIES.find(
      (name) =>
        name in dependencies && (hasScreens || (isBundled && name in asTable(fields.dependencies))),
    )
  );
}

function hasNewFile(folder: string, since: number): boolean {
  return fs.readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name !== 'node_modules' && hasNewFile(file, since);
    return entry.isFile() && fs.statSync(file).mtimeMs > since;
  });
}

export function frontEndBuild(project: NodeProject): Check | null {
  const framework = frameworkOf(project);
  const { scripts } = project.manifest;
  const usesPlainVite =
    !scripts.build && dependsOn(project, 'vite') && project.files.includes('index.html');
  // The members are projects of their own.
  const onlyHandsOn =
    project.hasMembers && project.packageScripts.steps('build')?.some(runsInWorkspaces);
  if (!framework || !(scripts.build || usesPlainVite) || onlyHandsOn) return null;
  const shown = usesPlainVite ? 'vite build' : `${choosePackageManager(project).name} run build`;
  return {
    phase: 'ui',
    tool: 'build',
    reason: `the project uses ${framework}; it is built in a copy`,
    preview: [shown],
    async run(context) {
      const vite =
        usesPlainVite &&
        (await locateTool(project, { packageName: 'vite', bin: 'vite' }, context.toolbox));
      const build = await buildInCopy(project, context, vite ? [...vite.argv, 'build'] : undefined);
      const { finished } = build;
      requireStarted(shown, finished);
      if (finished.code !== 0 && NO_CONNECTION.test(finished.stdout + finished.stderr))
        throw breakdown(
          `${shown} could not download what it needs`,
          finished,
          'Let the build reach the network, or keep those files in the repository.',
        );
      if (finished.code === 0 && !hasNewFile(build.root, build.startedAt))
        throw breakdown(
          `${shown} wrote no file`,
          finished,
          'Make the build script build the front end, or set commands.ui.',
        );
      const findings = finished.code === 0 ? [] : [buildFailure(shown, build, project.scope)];
      const argv = vite ? [...vite.argv, 'build'] : shown.split(' ');
      const replay = plainReplay('vite', { argv, cwd: project.folder });
      context.replays?.push(replay);
      settle(replay, { findings }, finished, context.scratch);
      return {
        findings,
        cases: [{ name: shown, path: null, status: findings.length > 0 ? 'failed' : 'passed' }],
      };
    },
  };
}
