import { probeFiles, twin, twins } from '../../support/probes.js';
import { repository } from '../../support/project.js';
import { check } from '../../support/qc.js';
import { FRAMEWORKS } from '../../tools/locations.js';

const STREAMLIT = {
  'app.py': ['import streamlit as st', 'st.title("Sales")', 'st.session_state.total = 4'],
  'pages/share.py': ['import streamlit as st', 'st.write(st.session_state.total / 2)'],
};

const GRADIO = {
  'app.py': [
    'import gradio as gr',
    'with gr.Blocks() as demo:',
    '    gr.Textbox(label="Name")',
    'demo.launch(share=True)',
  ],
};

const QT = {
  'window.py': [
    'import sys',
    'from PySide6.QtWidgets import QApplication, QLabel, QMainWindow',
    'class Window(QMainWindow):',
    '    def __init__(self):',
    '        super().__init__()',
    '        self.setCentralWidget(QLabel("Hello"))',
    '    def paintEvent(self, event):',
    '        self.area = self.width() * self.height()',
    'if __name__ == "__main__":',
    '    sys.exit(QApplication().exec())',
  ],
};

const ARGPARSE = {
  'tool.py': [
    'import argparse',
    'def main():',
    '    parser = argparse.ArgumentParser()',
    '    commands = parser.add_subparsers()',
    '    user = commands.add_parser("user", aliases=["u"]).add_subparsers()',
    '    add = user.add_parser("add")',
    '    add.add_argument("--share", help="at most 100%% of it")',
    '    parser.parse_args()',
    'if __name__ == "__main__":',
    '    main()',
  ],
};

const CLICK = {
  'cli.py': [
    'import click',
    '@click.group()',
    'def cli(): pass',
    '@cli.group()',
    'def db():',
    '    print("ready")',
    '@db.command()',
    'def drop(): raise RuntimeError("--help must not run it")',
    '@cli.group()',
    '@click.option("--token", required=True)',
    'def remote(token): pass',
    '@remote.command()',
    'def pull(): pass',
  ],
};

const TYPER = {
  'cli.py': [
    'import typer',
    'app = typer.Typer()',
    'users = typer.Typer()',
    'app.add_typer(users, name="users")',
    '@users.callback()',
    'def prepare():',
    '    print("ready")',
    '@users.command()',
    'def create(name: str): pass',
    'if __name__ == "__main__":',
    '    app()',
  ],
};

test.each([
  [
    'a Streamlit page',
    twin(
      STREAMLIT,
      2,
      ['pages/share.py', '/ 2', '/ 0'],
      'open the page pages/share.py failed: ZeroDivisionError',
    ),
  ],
  [
    'a Gradio app',
    twin(
      GRADIO,
      1,
      ['app.py', 'label=', 'lable='],
      'build the Gradio app of app.py failed: TypeError',
    ),
  ],
  [
    "a Qt window's constructor",
    twin(
      QT,
      1,
      ['window.py', 'setCentralWidget', 'setCenterWidget'],
      'Window().show() failed: AttributeError',
    ),
  ],
  [
    "a Qt window's painting",
    twin(QT, 1, ['window.py', 'self.width() *', 'width *'], 'Window().show() failed: NameError'),
  ],
  [
    'an argparse subcommand',
    twin(
      ARGPARSE,
      3,
      ['tool.py', '%%', '%'],
      'python -m tool user add --help failed: a help text is invalid',
    ),
  ],
  [
    'a click subcommand',
    twin(CLICK, 5, ['cli.py', '"ready"', 'ready'], 'cli:cli db drop --help failed: NameError'),
  ],
  [
    'a typer subcommand',
    twin(
      TYPER,
      3,
      ['cli.py', '"ready"', 'ready'],
      'python -m cli users create --help failed: NameError',
    ),
  ],
])('%s', twins('ui'));

test('a Streamlit script that does not compile is no empty page', async () => {
  const result = await probeFiles(
    { 'app.py': ['import streamlit as st', 'st.title("a")', 'return 1'] },
    'ui',
  );
  expect(result.findings).toMatchObject([
    { path: 'app.py', line: 3, message: expect.stringMatching(/SyntaxError/) },
  ]);
});

test('scripts that only work when started are rendered, and not held against the imports', async () => {
  const folder = repository({
    ...STREAMLIT,
    'desk.py': [
      'from PySide6.QtWidgets import QApplication, QLabel',
      'app = QApplication()',
      'QLabel("a").show()',
      'app.exec()',
    ],
  });
  const result = await check(folder, ['--phases=imports,ui'], { VIRTUAL_ENV: FRAMEWORKS });
  expect(result).toMatchObject({ verdict: 'PASS', phases: { ui: { passed: 3 } } });
});
