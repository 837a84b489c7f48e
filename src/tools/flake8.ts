import { pypiModule } from '../ecosystems/python/from-pypi.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { findingsIn } from '../formats/diagnostics.js';
import { filesOr } from '../kit/replay.js';
import { defineTool } from '../kit/tool.js';

const FINDING = /^(?<path>.+?):(?<line>\d+):(?<column>\d+): (?<rule>[A-Z]+\d+) (?<message>.*)$/gm;

export const flake8 = defineTool({
  name: 'flake8',
  phase: 'lint',
  about:
    'Where it is configured, on the Python files of every project, with the plugins that the project declares.',
  versions: { oldest: '6.1.0', newest: '7.5.0' },
  from: pypiModule(
    onPypi('flake8', '7.5.0', {
      hook: 'flake8',
      plugins: /^(flake8-|pep8-naming$)/,
      olderPins: { '3.9': '7.3.0', '3.10': '7.4.1' },
    }),
  ),
  anyProject: true,
  isOptIn: true,
  reads: /\.py$/,
  config: ['{setup.cfg,tox.ini,.flake8}#flake8'],
  silencers: /#\s*((?:flake8: ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?)/gi,
  plan: ({ project, home }) => ({
    startsAtHome: true,
    // Its `exclude` passes over a folder that it is given, but not over a file within one.
    files: [
      ...new Set(project.files.flatMap((file) => /^[^/]+(?=\/)|^.*\.py$/.exec(file)?.[0] ?? [])),
    ],
    args: () => ['--format=default', '--color=never', '--count', '--benchmark'],
    byHand: (failed) => filesOr(failed, ['.']),
    ran: [0, 1],
    read({ stdout }) {
      const findings = findingsIn(stdout, FINDING, { rule: 'flake8' });
      const [, counted] = [...stdout.matchAll(/^(\d+)$/gm)].at(-1) ?? [];
      if (home !== project.path && /^0 +total files/m.test(stdout))
        return { findings, skipped: 'its config excludes this project' };
      if (!/^[1-9]\d* +total files processed$/m.test(stdout)) throw new Error('it checked no file');
      if (Number(counted) !== findings.length)
        throw new Error(`it counts ${counted} findings, but ${findings.length} could be read`);
      return { findings };
    },
  }),
});
