import type { Project } from '../../kit/check.js';
import type { Ecosystem } from '../../kit/ecosystem.js';
import { matchesIn, withStarts } from '../../kit/project-files.js';
import { findConfig } from '../../kit/tool-config.js';
import type { Source } from '../../kit/tool.js';
import { GO, locateGo, moduleOf } from './toolchain.js';

const IMPORT = /^\s*(?:import\s+)?(?:[\w.]+\s+)?"([^"\n]+)"/gm;

const isGo = (file: string) => file.endsWith('.go');

export const go: Ecosystem = {
  name: 'go',
  languages: ['go'],
  manifests: /^go\.mod$/,
  governing: /^go\.(sum|work)$/,
  silencers: /\/\/ ?(nolint\S*|lint:(?:file-)?ignore \S+|(?:go:build|\+build) ignore)/g,
  toolchain: [GO],
  stopsAtManifests: true,
  // A file behind a build tag only pins the versions of tools.
  mustCompile: (text) => !/^\/\/ ?(go:|\+)build /m.test(text()),
  links: (project) =>
    Promise.resolve({
      offers: project.language === 'go' ? [moduleOf(project) ?? null] : [],
      needs: matchesIn(project, isGo, IMPORT).flatMap(({ groups: [name = ''] }) =>
        withStarts(name),
      ),
    }),
  async open(project, { config }) {
    const { goDocs } = await import('./docs.js');
    const downloads =
      config.install === 'auto' ? 'it downloads missing modules' : 'nothing is downloaded';
    return {
      project,
      environment: { summary: `go on PATH; ${downloads}`, tried: [], install: [] },
      install: {
        kind: 'install',
        id: `install go ${project.path}`,
        origin: findConfig(project, ['go.mod']),
        run: async (toolbox) => [{ ...GO, version: (await locateGo(project, toolbox)).version }],
      },
      ownChecks: () => [goDocs(project, config.docs.require)],
      skips: {
        tests: 'no tests found',
        imports: 'the compiler resolves imports',
        lint: 'no Go files',
        types: 'no Go files',
      },
    };
  },
};

/** The source of the tools that come with Go. */
export const withGo: Source<Project> = { ecosystem: go, needsInstall: true, locate: locateGo };
