export const id = 6762;
export const ids = [6762,487,2868];
export const modules = {

/***/ 6762:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTestScript: () => (/* binding */ readTestScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_node_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90487);
/* harmony import */ var _ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88054);
/* harmony import */ var _ecosystems_node_package_manager_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63780);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50865);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33145);
/* harmony import */ var _kit_exit_code_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66662);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67391);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4469);
/* harmony import */ var _kit_tool_check_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8900);
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(85110);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55093);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69364);
/* harmony import */ var _system_glob_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(14359);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(69145);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(64988);
/* harmony import */ var _package_scripts_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8399);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_package_scripts_js__WEBPACK_IMPORTED_MODULE_16__]);
_package_scripts_js__WEBPACK_IMPORTED_MODULE_16__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
// Plans the tests of a package from its test script.



















const TOOLS = await (0,_tools_registry_js__WEBPACK_IMPORTED_MODULE_15__/* .toolsOf */ .F)(_ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_3__/* .node */ .r.name);
const IGNORED_FILE = /\/[*/]\s*\w+ ignore file\b/;
const runnerOf = (step) => TOOLS.find((tool) => (0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_17__/* .programsOf */ .h)(tool).includes(step.program) && tool.isStartedBy?.(step));
function givenStep(runner, project, step) {
    const origin = (0,_package_scripts_js__WEBPACK_IMPORTED_MODULE_16__.originOfScript)(project.scope, project.path, 'test');
    return (0,_kit_tool_check_js__WEBPACK_IMPORTED_MODULE_10__/* .givenFor */ .Z_)(runner, project, [{ ...step, script: 'test', origin }]);
}
async function checkOfStep(step, project) {
    const tool = runnerOf(step);
    const given = tool && givenStep(tool, project, step);
    const usage = given && (await tool.plan?.(given));
    return usage ? (0,_kit_tool_check_js__WEBPACK_IMPORTED_MODULE_10__/* .checkOf */ .EG)({ tool, given, usage }) : null;
}
/** Steps that the lint and types phases run. */
const belongsToAnotherPhase = (project, step, later) => TOOLS.some((tool) => (0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_17__/* .programsOf */ .h)(tool).includes(step.program) &&
    tool.covers?.(step, later, (0,_kit_tool_check_js__WEBPACK_IMPORTED_MODULE_10__/* .givenFor */ .Z_)(tool, project, project.packageScripts.starting(tool))));
const detectRunner = (project) => TOOLS.map((tool) => tool.detect?.(project)).find(Boolean);
/** For a project of an ecosystem that `hasScripts`. */
async function readTestScript(opened) {
    const profile = opened;
    return {
        check: await testScriptCheck(profile),
        leftOut: leftOutByRunners.bind(null, profile.project),
    };
}
async function testScriptCheck({ project, install }) {
    const all = project.packageScripts.steps('test');
    const steps = all?.filter((step, index) => !belongsToAnotherPhase(project, step, all.slice(index + 1)));
    // The members are projects of their own and run their tests themselves.
    const isHandedOn = (step) => project.hasMembers && (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .runsInWorkspaces */ .C$)(step) && step.args.some((word) => /\btest$/.test(word));
    const own = steps?.filter((step) => !isHandedOn(step));
    const needs = install ? [install] : [];
    if (!own || own.length > 0) {
        const check = own?.some(runnerOf)
            ? await stepsCheck(project, own, 'from scripts.test')
            : wholeScriptCheck(project);
        return { ...check, needs, origin: (0,_package_scripts_js__WEBPACK_IMPORTED_MODULE_16__.originOfScript)(project.scope, project.path, 'test') };
    }
    const detected = own.length === steps?.length && detectRunner(project);
    return detected
        ? { ...(await stepsCheck(project, [detected.step], detected.reason)), needs }
        : null;
}
/** Of these files, those that every runner of the project is told not to measure. */
async function leftOutByRunners(project, files, toolbox) {
    const written = project.packageScripts.steps('test')?.filter(runnerOf) ?? [];
    const steps = written.length > 0 ? written : [detectRunner(project)?.step ?? []].flat();
    let leftOut = steps.length > 0 ? files : [];
    for (const step of steps) {
        const runner = runnerOf(step);
        leftOut = (await runner?.leftOut?.(leftOut, givenStep(runner, project, step), toolbox)) ?? [];
    }
    return files.filter((file) => leftOut.includes(file) || IGNORED_FILE.test((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__/* .readOwn */ .jU)(project, file) ?? ''));
}
async function stepsCheck(project, steps, reason) {
    const planned = await Promise.all(steps.map((step) => checkOfStep(step, project)));
    return {
        phase: 'tests',
        tool: planned.find(Boolean)?.tool ?? 'scripts.test',
        reason,
        preview: steps.flatMap((step, at) => planned[at]?.preview ?? (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_12__/* .displayCommand */ .kc)([step.program, ...step.args])),
        async run(context) {
            // With several runners, a file handed to each would run under the wrong one too.
            const isShared = steps.filter(runnerOf).length > 1;
            const selection = context.selection && isShared ? { ...context.selection, files: null } : context.selection;
            const outcomes = [];
            for (const [index, written] of steps.entries()) {
                const step = await expandGlobs(project, written);
                const scratch = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch, `step-${index + 1}`);
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch);
                const runner = await checkOfStep(step, project);
                const outcome = runner
                    ? await runner.run({ ...context, scratch, selection })
                    : await runPlainStep(project, step, context);
                // A build step that passed says nothing about whether there were tests.
                if (runner || outcome.findings.length > 0)
                    outcomes.push(outcome);
            }
            return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_11__/* .mergeOutcomes */ .ko)(outcomes);
        },
    };
}
/** As `sh` would: `**` is `*`, and a pattern with no match stays as it is. */
async function expandGlobs(project, step) {
    const args = [];
    for (const word of step.args) {
        const found = step.globs.includes(word)
            ? await (0,_system_glob_js__WEBPACK_IMPORTED_MODULE_18__/* .findPaths */ .E)(project.folder, word.replace(/\*+/g, '*'))
            : [];
        const visible = found
            .map((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_14__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(project.folder, file)))
            .filter((file) => !/(^|\/)\.[^./]/.test(file));
        args.push(...(visible.length > 0 ? visible : [word]));
    }
    return { ...step, args };
}
async function runPlainStep(project, step, { toolbox, runner, scratch, replays }) {
    const launcher = await (0,_ecosystems_node_environment_js__WEBPACK_IMPORTED_MODULE_2__.resolvingLauncher)(project, toolbox);
    const manager = await (0,_ecosystems_node_package_manager_js__WEBPACK_IMPORTED_MODULE_4__/* .locateManager */ .U)(project, toolbox);
    const env = {
        CI: 'true',
        PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_13__/* .joinSearchPath */ .Gl)((0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .scriptPath */ .VA)(project, toolbox), manager.env?.PATH),
        ...step.env,
    };
    const argv = [step.program, ...step.args];
    const command = { argv: [...launcher, ...argv], cwd: project.folder, env };
    const replay = (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_9__/* .plainReplay */ .Az)(step.program, command);
    replays?.push(replay);
    const finished = await runner.run(step.program, command);
    replay.prepares = finished.code === 0;
    const outcome = (0,_kit_exit_code_js__WEBPACK_IMPORTED_MODULE_7__/* .byExitCode */ .L)(`"${(0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_12__/* .displayCommand */ .kc)(argv)}" of scripts.test`, finished);
    return (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_9__/* .settle */ .G9)(replay, outcome, finished, scratch);
}
function wholeScriptCheck(project) {
    const shown = `${(0,_ecosystems_node_package_manager_js__WEBPACK_IMPORTED_MODULE_4__/* .choosePackageManager */ .D)(project).name} run test`;
    return {
        phase: 'tests',
        tool: 'scripts.test',
        reason: 'it starts no runner whose results qc reads, so its exit code decides',
        preview: [shown],
        async run({ toolbox, runner, scratch, replays }) {
            const manager = await (0,_ecosystems_node_package_manager_js__WEBPACK_IMPORTED_MODULE_4__/* .locateManager */ .U)(project, toolbox);
            const command = {
                argv: [...manager.argv, 'run', 'test'],
                cwd: project.folder,
                env: { CI: 'true', ...manager.env },
            };
            toolbox.notify(`The tests of ${project.id} were judged by exit code alone. For counts, name a JUnit report under commands.tests.`);
            const replay = (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_9__/* .plainReplay */ .Az)((0,_ecosystems_node_package_manager_js__WEBPACK_IMPORTED_MODULE_4__/* .choosePackageManager */ .D)(project).name, command);
            replays?.push(replay);
            const finished = await runner.run(shown, command);
            return (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_9__/* .settle */ .G9)(replay, (0,_kit_exit_code_js__WEBPACK_IMPORTED_MODULE_7__/* .byExitCode */ .L)(shown, finished), finished, scratch);
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 29601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FS: () => (/* binding */ MEND_THE_INSTALL),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   n4: () => (/* binding */ unreadableManifest)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const MEND_THE_INSTALL = 'Mend what the installer reports, or install the dependencies in a step before qc.';
const unreadableManifest = (file, { id }, cause) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`${file} of ${id} cannot be read (${cause})`, { remedy: 'Mend its syntax.' });
const notInstalled = ({ id }, missing) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`The dependencies of ${id} are not installed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(missing)}`, {
    remedy: 'Install them before qc, or set install to auto.',
});


/***/ }),

/***/ 90487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ensureDependencies: () => (/* binding */ ensureDependencies),
/* harmony export */   locateTool: () => (/* binding */ locateTool),
/* harmony export */   ownTool: () => (/* binding */ ownTool),
/* harmony export */   planEnvironment: () => (/* binding */ planEnvironment),
/* harmony export */   resolvingLauncher: () => (/* binding */ resolvingLauncher)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _kit_borrowed_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(5710);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);
/* harmony import */ var _kit_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15963);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22155);
/* harmony import */ var _system_linked_modules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20680);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36290);
/* harmony import */ var _general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(29601);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70889);
/* harmony import */ var _package_manager_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(63780);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(91739);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(50865);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(33145);



















// HUSKY=0 keeps a `prepare` script from rewiring the user's git hooks.
const INSTALL_ENV = {
    CI: 'true',
    HUSKY: '0',
    SKIP_INSTALL_SIMPLE_GIT_HOOKS: '1',
    NODE_ENV: 'development',
};
function planEnvironment(project, mayInstall) {
    const { name, reason, lockfiles, install } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(project);
    const { missing } = project;
    const state = missing.length === 0 ? 'no dependency is missing' : `missing: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)(missing)}`;
    return {
        summary: `${name} (${reason}); ${state}`,
        tried: lockfiles,
        install: mayInstall && missing.length > 0 ? [(0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_6__/* .displayCommand */ .kc)([name, ...install])] : [],
    };
}
/** Makes sure that the project's dependencies are installed; one install serves a workspace. */
async function ensureDependencies(project, toolbox) {
    const { broken } = project.manifest;
    if (broken)
        throw (0,_general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .unreadableManifest */ .n4)('package.json', project, broken);
    if (await borrowsFromHead(project, toolbox))
        return;
    const { missing } = project;
    if (missing.length === 0)
        return;
    if (!toolbox.mayInstall)
        throw (0,_general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .notInstalled */ .YT)(project, missing);
    const cwd = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, project.workspace.path);
    await toolbox.once(`node install ${cwd}`, async () => {
        const { name, install, hasLockfile } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(project);
        const manager = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox);
        // `npm ci` would first delete what the user has installed or linked.
        const addsToExisting = name === 'npm' && hasLockfile && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, 'node_modules'));
        const args = addsToExisting ? ['install', '--no-save', ...install.slice(1)] : install;
        const what = `Installing the dependencies of ${project.workspace.path} with ${name}`;
        const work = async (runner) => {
            const finished = await runner.run(what, {
                argv: [...manager.argv, ...args],
                cwd,
                env: { ...INSTALL_ENV, ...manager.env },
            });
            // With HUSKY=0, a `prepare` script that writes hooks fails, after all else is installed.
            const printed = finished.stdout + finished.stderr;
            if (finished.code === 0 || printed.includes("husky - can't create hook"))
                return;
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .breakdown */ .I3)(`${what} failed with exit code ${finished.code}`, finished, _general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .MEND_THE_INSTALL */ .FS);
        };
        const version = manager.version ?? (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .B)(name, project, toolbox))?.version;
        await (0,_kit_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .namingOldVersions */ .l)([{ ..._toolchain_js__WEBPACK_IMPORTED_MODULE_15__/* .MANAGERS */ .TN[name], version }], toolbox, () => toolbox.install(`${project.workspace.path} with ${name}`, work));
    });
}
/** A copy of the base links to the head's packages, unless the change touched the dependencies. */
async function borrowsFromHead(project, toolbox) {
    const { atHead: twin } = project;
    if (!twin || (twin.family !== 'javascript' && !(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .hasOwn */ .$3)(twin, 'package.json')))
        return false;
    const head = (0,_project_js__WEBPACK_IMPORTED_MODULE_14__.readNodeProject)(twin);
    await ensureDependencies(head, toolbox);
    return toolbox.once(`node borrow ${(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, project.workspace.path)}`, () => {
        const dependencies = (each) => {
            const lock = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(each).lockfiles.find(({ found }) => found);
            // npm's lockfile repeats the project's own version, which is no dependency.
            const locked = lock &&
                each.scope
                    .read(lock.place)
                    ?.replace(/^(?: {2}| {4}"": \{\n(?: {6}"name".*\n)? {6})"version".*/gm, '');
            return [
                each.workspace.path === each.path || each.workspace.path,
                each.workspace.manifest.dependencies,
                locked ?? each.manifest.dependencies,
            ];
        };
        const isSame = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(dependencies(project), dependencies(head));
        const canBorrow = (isSame || !toolbox.mayInstall) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(head, head.workspace.path);
        if (canBorrow)
            (0,_kit_borrowed_js__WEBPACK_IMPORTED_MODULE_18__/* .noteIfAltered */ .r)(project, dependencies(project), dependencies(head));
        const manifests = project.scope.files.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(project.workspace.path, file) && file.endsWith('package.json'));
        const folders = new Set([
            ...(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .upFrom */ .c9)(project.path),
            ...manifests
                .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file))
                .filter((folder) => (0,_project_js__WEBPACK_IMPORTED_MODULE_14__.workspaceRootOf)(project.scope, folder) === project.workspace.path),
        ]);
        for (const folder of canBorrow ? folders : []) {
            // The change may have moved the project.
            const atHead = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(project.path, folder)
                ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(head.path, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(project.path, folder))
                : folder;
            const from = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(head, atHead), 'node_modules');
            const to = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, folder), 'node_modules');
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(from) && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(to))
                (0,_system_linked_modules_js__WEBPACK_IMPORTED_MODULE_7__/* .linkModules */ .u)(from, to, head.scope.root, project.scope.root);
        }
        return Promise.resolve(canBorrow);
    });
}
/** The project's own copy of a tool, if it has one. */
async function ownTool(project, { packageName, bin }, toolbox) {
    await ensureDependencies(project, toolbox);
    if (!(0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)) {
        const tool = (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .findPackageTool */ .KW)(project, packageName, bin, toolbox);
        return tool && { ...tool, env: { PATH: (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .scriptPath */ .VA)(project, toolbox) } };
    }
    if (!(0,_package_json_js__WEBPACK_IMPORTED_MODULE_12__/* .dependsOn */ .fr)(project, packageName))
        return null;
    const yarn = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox);
    const level = packageName in project.manifest.dependencies ? [] : ['--top-level'];
    const argv = [...yarn.argv, 'run', '--binaries-only', ...level, bin];
    const { stdout } = await toolbox
        .probe()
        .run(bin, { argv: [...argv, '--version'], cwd: project.folder, env: yarn.env });
    return { argv, env: yarn.env, version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .versionIn */ .It)(stdout) };
}
async function locateTool(project, wanted, toolbox) {
    const { packageName, bin, pin } = wanted;
    const own = await ownTool(project, wanted, toolbox);
    if (own)
        return own;
    if (pin && toolbox.mayInstall)
        return (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .provideNodeTool */ .uO)(bin, { [packageName]: pin }, toolbox);
    const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .B)(bin, project, toolbox);
    if (onPath)
        return onPath;
    throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(packageName, `Add ${packageName} to the project's devDependencies${pin ? ', or set install to auto' : ''}.`);
}
/** What to put before a command so that it finds the dependencies, which under Plug'n'Play only Yarn can. */
async function resolvingLauncher(project, toolbox) {
    await ensureDependencies(project, toolbox);
    return (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)
        ? [...(await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox)).argv, 'exec']
        : [];
}


/***/ }),

/***/ 63780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ choosePackageManager),
/* harmony export */   U: () => (/* binding */ locateManager)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50865);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33145);








const LOCKFILES = {
    'pnpm-lock.yaml': 'pnpm',
    'yarn.lock': 'yarn',
    'bun.lock': 'bun',
    'bun.lockb': 'bun',
    'package-lock.json': 'npm',
    'npm-shrinkwrap.json': 'npm',
};
/** The pnpm that writes each older lockfile format. */
const PNPM_FOR_LOCKFILE = { '5': '7.33.7', '6': '8.15.9' };
const NPM_FLAGS = ['--include=dev', '--no-audit', '--no-fund'];
function choosePackageManager({ scope, workspace }) {
    const inRoot = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(workspace.path, file);
    const lockfiles = Object.entries(LOCKFILES).map(([file, owner]) => ({
        place: inRoot(file),
        owner,
        found: scope.has(inRoot(file)),
    }));
    const [, named, asked] = /^(npm|pnpm|yarn|bun)@([^+]+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(workspace.manifest.fields.packageManager) ?? '') ??
        [];
    const lock = lockfiles.find(({ found, owner }) => found && (!named || owner === named));
    const name = named ??
        lock?.owner ??
        (scope.has(inRoot('pnpm-workspace.yaml')) ? 'pnpm' : 'npm');
    const lockStart = (lock && name !== 'npm' && scope.read(lock.place)?.slice(0, 500)) || '';
    const version = asked ??
        {
            npm: '',
            bun: _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.bun.package.pin,
            pnpm: PNPM_FOR_LOCKFILE[/lockfileVersion: '?(\d+)/.exec(lockStart)?.[1] ?? ''] ??
                _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.pnpm.package.pin,
            yarn: lockStart.includes('__metadata:') ? _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .BERRY */ .bI.package.pin : _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.yarn.package.pin,
        }[name];
    const isBerry = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(version, '2');
    const install = {
        npm: [...(lock ? ['ci'] : ['install', '--no-package-lock']), ...NPM_FLAGS],
        pnpm: ['install', lock ? '--frozen-lockfile' : '--no-lockfile'],
        bun: ['install', lock ? '--frozen-lockfile' : '--no-save'],
        yarn: ['install', isBerry ? '--immutable' : lock ? '--frozen-lockfile' : '--no-lockfile'],
    }[name];
    return {
        name,
        version,
        exact: asked !== undefined,
        reason: named ? 'packageManager in package.json' : (lock?.place ?? 'no lockfile'),
        lockfiles: lockfiles.map(({ place, found }) => ({ place, found })),
        install,
        hasLockfile: lock !== undefined,
    };
}
/** The manager on PATH if it fits the project, else one from the tool cache. */
function locateManager(project, toolbox) {
    return toolbox.once(`package manager ${(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .absolute */ .ys)(project, project.workspace.path)}`, async () => {
        const { name, version, exact } = choosePackageManager(project);
        if (name === 'npm')
            return { argv: ['npm'], version: null };
        const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .programOnPath */ .B)(name, project, toolbox);
        const major = (text) => text?.split('.')[0];
        const isCurrentFormat = name === 'pnpm' && !exact && version === _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.pnpm.package.pin;
        const fits = isCurrentFormat
            ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(onPath?.version ?? null, '9')
            : major(onPath?.version ?? null) === major(version);
        if (onPath && (fits || !toolbox.mayInstall))
            return onPath;
        const packageName = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(version, '2') ? _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .BERRY */ .bI.package.name : name;
        const tool = await (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .provideNodeTool */ .uO)(name, { [packageName]: version }, toolbox);
        // Package scripts call the manager by name.
        return {
            ...tool,
            env: { PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(tool.home, 'node_modules', '.bin'), toolbox.env.PATH) },
        };
    });
}


/***/ }),

/***/ 91739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readNodeProject: () => (/* binding */ readNodeProject),
/* harmony export */   workspaceRootOf: () => (/* binding */ workspaceRootOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90100);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70889);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33145);







function workspaceGlobs(scope, folder) {
    const { workspaces } = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(scope, folder).fields;
    // Only this key is turned into data, so aliases elsewhere cost nothing. The files phase reports a file that does not parse.
    const pnpm = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'pnpm-workspace.yaml')) ?? '').get('packages');
    const listed = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(pnpm) ? pnpm.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn).map(({ value }) => value) : [];
    return [workspaces, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(workspaces, 'packages'), listed].flatMap(_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7);
}
/** The folder above that lists this one as a workspace member. */
function workspaceRootOf(scope, member) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(member)
        .slice(1)
        .find((folder) => {
        const matches = (glob) => (0,minimatch__WEBPACK_IMPORTED_MODULE_1__/* .minimatch */ .xF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(folder, member), glob.replace(/^!?(\.\/)?|\/$/g, ''));
        const globs = workspaceGlobs(scope, folder);
        return (globs.some((glob) => !glob.startsWith('!') && matches(glob)) &&
            !globs.some((glob) => glob.startsWith('!') && matches(glob)));
    });
}
function readNodeProject(project) {
    const root = workspaceRootOf(project.scope, project.path) ?? project.path;
    const manifest = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(project.scope, project.path);
    const workspace = { path: root, manifest: (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(project.scope, root) };
    const optional = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.fields.optionalDependencies);
    const needed = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dependencyNames */ .cp)({ manifest, workspace });
    const missing = (0,_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .usesPlugAndPlay */ .Uz)(project, root)
        ? []
        : needed.filter((name) => !(name in optional) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .findPackage */ .CV)(project, name));
    return {
        ...project,
        manifest,
        workspace,
        missing,
        hasMembers: workspaceGlobs(project.scope, project.path).length > 0,
    };
}


/***/ }),

/***/ 33145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ findPackage),
/* harmony export */   KW: () => (/* binding */ findPackageTool),
/* harmony export */   Uz: () => (/* binding */ usesPlugAndPlay),
/* harmony export */   VA: () => (/* binding */ scriptPath),
/* harmony export */   uO: () => (/* binding */ provideNodeTool),
/* harmony export */   zy: () => (/* binding */ nodeProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);









/** The user's Node, which in the Action is not the one that runs qc. */
function nodeProgram(toolbox) {
    return (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('node', toolbox.env) ?? process.execPath;
}
function modulesFolders(project) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .upFrom */ .c9)(project.path).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, folder), 'node_modules'));
}
function findPackage(project, name) {
    return modulesFolders(project)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .find((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')));
}
/** PATH as package scripts see it. */
function scriptPath(project, toolbox) {
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .joinSearchPath */ .Gl)(...modulesFolders(project).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.bin')), toolbox.env.PATH);
}
function findPackageTool(project, name, bin, toolbox) {
    const folder = findPackage(project, name);
    return folder ? toolIn(folder, bin, toolbox) : null;
}
/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder, bin, toolbox) {
    const manifest = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')) ?? '{}');
    const entry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'bin')) ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'bin', bin));
    if (!entry || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry)))
        return null;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry);
    return {
        argv: isNodeScript(file) ? [nodeProgram(toolbox), file] : [file],
        version: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'version')),
    };
}
function isNodeScript(file) {
    return /\.[cm]?js$/.test(file) || /^#!.*\bnode\b/.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readStart */ .H6)(file, 80).toString());
}
/** Installs packages into the tool cache. The first of them has the program `bin`. */
async function provideNodeTool(bin, packages, toolbox) {
    const [name = bin] = Object.keys(packages);
    const remedy = `Add ${name} to the project's devDependencies and install them`;
    if (!toolbox.mayInstall)
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(name, `${remedy}, or set install to auto.`);
    const home = await toolbox.cache.obtain({
        name: bin,
        key: [packages],
        build: (folder) => toolbox.install(`${name}@${packages[name]}`, async (runner) => {
            const manifest = { private: true, dependencies: packages, allowScripts: { [name]: true } };
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json'), JSON.stringify(manifest));
            const argv = [
                'npm',
                'install',
                '--prefix',
                folder,
                '--no-audit',
                '--no-fund',
                '--prefer-offline',
            ];
            await runner.succeed(`Installing ${name}`, { argv, cwd: folder }, `Check that npm can reach your registry. Or: ${remedy}.`);
        }),
    });
    const tool = toolIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, 'node_modules', name), bin, toolbox);
    if (!tool)
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
    return { ...tool, home };
}
/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
function usesPlugAndPlay(project, workspace) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, workspace), '.pnp.cjs'));
}


/***/ }),

/***/ 5710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ noteIfAltered)
/* harmony export */ });
const rowsOf = (dependencies) => JSON.stringify(dependencies, null, 1)
    .split(/\n|\\n/)
    .map((row) => row.replace(/[\s,]/g, ''));
/** For a base that borrows the head's packages. Those that the change only added are of no concern to it. */
function noteIfAltered(base, before, now) {
    const left = new Map();
    for (const row of rowsOf(now))
        left.set(row, (left.get(row) ?? 0) + 1);
    const isGone = (row) => {
        left.set(row, (left.get(row) ?? 0) - 1);
        return (left.get(row) ?? 0) < 0 && !/(\[\]|\{\})$/.test(row);
    };
    if (rowsOf(before).some(isGone))
        base.noteHeadsPackages?.();
}


/***/ }),

/***/ 66662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ byExitCode),
/* harmony export */   T: () => (/* binding */ requireStarted)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);


// What shells answer for a command that is missing or cannot run, and above that for a signal.
const NOT_RUNNABLE = [126, 127, 9009];
const FIRST_SIGNAL_CODE = 129;
const LAST_SIGNAL_CODE = 159;
function requireStarted(name, finished) {
    const { code } = finished;
    if (NOT_RUNNABLE.includes(code)) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} could not be started (exit code ${code})`, finished, 'Install what it needs, or correct the command.');
    }
    if (code >= FIRST_SIGNAL_CODE && code <= LAST_SIGNAL_CODE) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} crashed (exit code ${code})`, finished, 'Run the command by hand and mend what it reports.');
    }
}
/** Judges a command that has no report: any exit code but 0 is one finding. */
function byExitCode(name, finished) {
    requireStarted(name, finished);
    if (finished.code === 0)
        return { findings: [] };
    const message = `${name} failed with exit code ${finished.code}\n${(0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)(finished)}`.trim();
    return { findings: [{ rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.commandFailed, severity: 'error', path: null, message }] };
}


/***/ }),

/***/ 14359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
    const literalFolder = folder.replace(/[[?*]/g, '[$&]');
    const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
    });
    return (await globber.glob()).sort();
}
/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
function muteToolkitDebug() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
}


/***/ }),

/***/ 20680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ cloneModules),
/* harmony export */   u: () => (/* binding */ linkModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const TOOL_CACHES = /^\.(cache|tmp|vite(-temp|st)?)$/;
/**
 * Makes `to` a node_modules with the packages of `from`. Links to the workspace's own packages,
 * which lead into `root`, lead into `copy` instead.
 */
function linkModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        const [source, link] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name)];
        // Yarn runs no script without its record of the install.
        if (entry.name === '.yarn-state.yml')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, link);
        if (entry.isFile() || TOOL_CACHES.test(entry.name))
            continue;
        if (entry.name.startsWith('@') && entry.isDirectory()) {
            linkModules(source, link, root, copy);
            continue;
        }
        const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(source));
        const isMember = inside !== null && !inside.split('/').includes('node_modules');
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(isMember ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside) : source, link, source);
    }
}
/** As `linkModules`, but with hard links, for a bundler that refuses a link out of its root. */
function cloneModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        if (!TOOL_CACHES.test(entry.name))
            cloneEntry(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name), root, copy);
    }
}
function cloneEntry(source, clone, root, copy) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(source);
    if (stat.isDirectory())
        return cloneModules(source, clone, root, copy);
    if (!stat.isSymbolicLink()) {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(source, clone);
        }
        catch (error) {
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'EXDEV', 'EPERM', 'EMLINK'))
                throw error;
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, clone);
        }
    }
    const written = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source);
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(written))
        return (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(written, clone, source);
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, written);
    // A copy of the base has links to the head's packages.
    if (inside === null && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(written, { throwIfNoEntry: false }))
        cloneEntry(written, clone, root, copy);
    else
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(inside === null ? written : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside), clone, source);
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeLink)
/* harmony export */ });
/* unused harmony export linkType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** On Windows anyone may make a junction, but it can lead only to a folder. */
function linkType(platform, isFile) {
    if (platform !== 'win32')
        return null;
    return isFile ? 'file' : 'junction';
}
/**
 * Makes `link` lead to `target`, a file or a folder. Where the target is in a copy that is still
 * being made, `original` is what it will be a copy of.
 */
function makeLink(target, link, original = target) {
    const { platform } = process;
    const isFile = platform === 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(original, { throwIfNoEntry: false })?.isFile();
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(target, link, linkType(platform, isFile === true));
    }
    catch (error) {
        // Windows lets only administrators and developer mode link to a file.
        if (!isFile || !(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'EPERM'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(original, link, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_EXCL);
    }
}


/***/ })

};
