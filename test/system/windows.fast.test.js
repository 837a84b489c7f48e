// Windows' rules, given its platform and paths. None of this needs Windows.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { keepingWindowsPaths, windowsBashes } from '../../src/system/command-line.js';
import { linkType, makeLink } from '../../src/system/links.js';
import { newFolder, read, write } from '../support/project.js';

const { platform: ownPlatform } = process;
const pretendToBe = (value) => Object.defineProperty(process, 'platform', { value });

afterEach(() => {
  pretendToBe(ownPlatform);
  jest.restoreAllMocks();
});

test.each([
  ['win32', true, 'file'],
  ['win32', false, 'junction'],
  ['linux', true, null],
  ['darwin', false, null],
])('on %s, where the target is a file: %s, a link has the type %s', (platform, isFile, type) => {
  expect(linkType(platform, isFile)).toBe(type);
});

test('a file that Windows does not let us link to is copied, even before its target exists', () => {
  const folder = write(newFolder(), { 'tree/a.txt': 'text' });
  const at = (name) => path.join(folder, name);
  pretendToBe('win32');
  jest.spyOn(fs, 'symlinkSync').mockImplementation(() => {
    throw Object.assign(new Error('not permitted'), { code: 'EPERM' });
  });
  makeLink(at('copy/a.txt'), at('link.txt'), at('tree/a.txt'));
  expect(read(folder, 'link.txt')).toBe('text');
  expect(() => makeLink(at('tree'), at('link'))).toThrow('not permitted');
});

const GIT_BASH = 'C:\\Program Files\\Git\\bin\\bash.exe';
const WSL = [
  'C:\\WINDOWS\\system32\\bash.EXE',
  'C:\\Users\\ann\\AppData\\Local\\Microsoft\\WindowsApps\\bash.exe',
];

test("WSL's bash is never the shell", () => {
  expect(windowsBashes({ bash: WSL, git: [] })).toEqual([]);
  expect(windowsBashes({ bash: [...WSL, GIT_BASH], git: [] })).toEqual([GIT_BASH]);
});

test.each(['cmd', 'bin', 'mingw64\\bin'])("Git's bash is found from git in %s", (place) => {
  const git = [`C:\\Program Files\\Git\\${place}\\git.exe`];
  expect(windowsBashes({ bash: WSL, git })).toContain(GIT_BASH);
});

test.each([
  String.raw`C:\tools\agent.exe --model small | C:\tools\agent.exe,--model,small`,
  String.raw`.venv\Scripts\pytest tests\prüfung\ | .venv\Scripts\pytest,tests\prüfung\ `,
  String.raw`C:\PROGRA~1\a.exe --config=..\a.toml | C:\PROGRA~1\a.exe,--config=..\a.toml`,
  String.raw`\\server\share\a.exe | \\server\share\a.exe`,
  String.raw`"C:\Program Files\a.exe" 'a\b' | C:\Program Files\a.exe,a\b`,
  String.raw`C:\\tools\\a.exe my\ file \$HOME | C:\tools\a.exe,my file,$HOME`,
])('bash reads a line written on Windows as meant: %s', (example) => {
  const [line, words] = example.trim().split(' | ');
  const script = `printf '%s,' ${keepingWindowsPaths(line, 'win32')}`;
  expect(execFileSync('bash', ['-c', script]).toString()).toBe(`${words},`);
  expect(keepingWindowsPaths(line, 'linux')).toBe(line);
});
