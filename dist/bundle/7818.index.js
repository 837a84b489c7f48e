export const id = 7818;
export const ids = [7818];
export const modules = {

/***/ 17818:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeInit: () => (/* binding */ describeInit),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/engine/plan.ts + 7 modules
var plan = __webpack_require__(7453);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/cli/init-templates.ts
const ACTION = 'org/qc-action';
function workflowTemplate(folder, defaultBranch) {
    const inputs = folder === '.' ? '' : `        with:\n          working-directory: ${JSON.stringify(folder)}\n`;
    return `name: QC

on:
  pull_request:
  merge_group:
  push:
    branches: [${/^[\w./-]+$/.test(defaultBranch) ? defaultBranch : JSON.stringify(defaultBranch)}]

permissions:
  contents: read

jobs:
  qc:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${ACTION}@v1
${inputs}`;
}
const CONFIG_TEMPLATE = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${ACTION}/v1/docs/config.schema.json
# Every key is optional, and the values below are the defaults. "qc plan" shows what will run.

thresholds:
  test_failure_rate: 0.05
  lint_errors_max: 0
  lint_warnings_max: 50
  type_errors_max: 0

exclude:
  dirs: []
  files: []

# languages:
#   python:
#     min_coverage: 80
#     ignore_rules: [T201]
#   typescript:
#     strict_mode: true

# phases:
#   docs: false

# commands:
#   tests:
#     run: make test
#     junit: reports/junit.xml
`;

;// CONCATENATED MODULE: ./src/cli/init.ts









async function init(given, force) {
    const { root, folder, isGit } = await (0,plan/* locateCheckout */.Ft)(given);
    const exists = (file) => external_node_fs_default().lstatSync(external_node_path_default().join(root, file), { throwIfNoEntry: false }) !== undefined;
    const configs = load/* CONFIG_NAMES */.W.map((name) => external_node_path_default().posix.join(folder, name));
    const write = (file, content) => {
        const target = external_node_path_default().join(root, file);
        if (exists(file) && !force)
            return { path: file, action: 'kept' };
        if (!(0,paths/* staysInside */.No)(root, external_node_path_default().dirname(target))) {
            throw new errors/* UsageError */.eb(`${external_node_path_default().posix.dirname(file)} leads out of the repository. Replace the link with a folder.`);
        }
        const backup = exists(file) ? (0,files/* freeBackupName */._l)(target) : undefined;
        try {
            if (backup)
                external_node_fs_default().renameSync(target, backup);
            (0,files/* writeAtomically */.vK)(target, content);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`${file} could not be written (${(0,errors/* messageOf */.bD)(error)}). Check the folder's permissions.`);
        }
        return backup
            ? {
                path: file,
                action: 'replaced',
                backup: external_node_path_default().posix.join(external_node_path_default().posix.dirname(file), external_node_path_default().basename(backup)),
            }
            : { path: file, action: 'created' };
    };
    const branch = (isGit && (await (0,git/* defaultBranch */.OR)(root))) || 'main';
    return [
        write('.github/workflows/qc.yml', workflowTemplate(folder, branch)),
        write(configs.find(exists) ?? external_node_path_default().posix.join(folder, load/* CONFIG_NAMES */.W[0]), CONFIG_TEMPLATE),
    ];
}
function describeInit(files) {
    const lines = files.map(({ path: file, action, backup }) => ({
        created: `Created ${file}`,
        kept: `Kept ${file}, which exists; --force replaces it and keeps a backup`,
        replaced: `Replaced ${file}; the old one is ${backup}`,
    })[action]);
    return `${lines.join('\n')}\nNext: run "qc" to see the verdict, then commit both files.\n`;
}


/***/ })

};
