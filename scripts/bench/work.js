// Eight workstreams that wait on their agent, side by side and one after another.
import { commit, git, write } from '../../test/support/project.js';
import { CLI, medians, run } from './measure.js';

const WORKSTREAMS = 8;
const SECONDS_A_CALL = 3;

export function benchWork({ at, env, rounds, report }) {
  const numbers = Array.from({ length: WORKSTREAMS }, (_, index) => index + 1);
  const folder = write(at('work'), {
    'README.md': '# Shop\n',
    'pyproject.toml': '[project]\nname = "shop"\nversion = "1"\n',
    'shop.py': 'def total(prices):\n    return sum(prices)\n',
    'test_shop.py':
      'from shop import total\n\n\ndef test_total():\n    assert total([1, 2]) == 3\n',
  });
  git(folder, 'init', '--quiet', '--initial-branch=main');
  commit(folder);
  write(at('agent'), {
    'agent.sh': [
      "number=$(sed -n 's/^Task: Add constant //p')",
      `sleep ${SECONDS_A_CALL}`,
      '[ "$QC_AGENT_TASK" != implement ] || echo "VALUE = $number" > "constant$number.py"',
      'echo Done',
    ],
  });
  const task = numbers.map((number) => `- Add constant ${number}`).join('\n');
  let runs = 0;
  const work = (limit) => () => {
    const flags = [
      `--task=${task}`,
      `--agent=sh ${at('agent/agent.sh')}`,
      `--branch-prefix=run${++runs}`,
    ];
    const own = {
      ...env,
      AUDIT_PARALLEL_LIMIT: String(limit),
      QC_CACHE_DIR: at(`work-cache-${runs}`),
    };
    return run(folder, [process.execPath, CLI, 'work', '--install=never', ...flags], { env: own })
      .seconds;
  };
  const times = medians(Math.min(rounds, 3), { together: work(WORKSTREAMS), inTurn: work(1) });
  report('Eight workstreams side by side / one after another', times.together, times.inTurn, 0.3);
}
