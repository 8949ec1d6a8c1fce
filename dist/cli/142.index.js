export const id = 142;
export const ids = [142];
export const modules = {

/***/ 7142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ why_command)
});

// EXTERNAL MODULE: ./src/analyze.ts + 10 modules
var analyze = __webpack_require__(7323);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/rules/bringers.ts
var bringers = __webpack_require__(263);
// EXTERNAL MODULE: ./src/settings/settings.ts + 2 modules
var settings = __webpack_require__(4181);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
;// CONCATENATED MODULE: ./src/explain.ts
// All that an analysis knows about one package, for `realdeps why`.




/** One explanation for each project that declares, uses or locks the package. An import name serves as well. */
const explain = (audits, name) => audits.flatMap((audit) => {
    const asked = audit.keyOf(name);
    const imports = audit.uses().filter(({ reason }) => reason.includes((0,strings/* code */.aY)(name)) && reason.startsWith('imports'));
    const declared = new Set(audit.evidence.project.declarations.map(({ key }) => key));
    const keys = declared.has(asked) ? [] : (imports[0]?.keys ?? []);
    return explainIn(audit, keys.find((key) => declared.has(key)) ?? keys[0] ?? asked, name) ?? [];
});
function explainIn(audit, key, asked) {
    const { evidence } = audit;
    const { project } = evidence;
    const declarations = project.declarations.filter((declaration) => declaration.key === key);
    const mentions = declarations.length > 0 ? evidence.mentions(declarations) : [];
    const uses = (0,collections/* uniqueBy */.pD)([...[...audit.uses(), ...mentions].filter(({ keys }) => keys.includes(key)), ...audit.servedBy(key)], ({ location, reason }) => `${location.file}:${location.line} ${reason}`);
    const arrival = (0,bringers/* bringerOf */.j)(evidence, key);
    if (declarations.length === 0 && uses.length === 0 && !arrival)
        return undefined;
    const isAbout = (finding) => audit.keyOf(finding.package) === key;
    const ignored = audit.ignored.find(isAbout);
    return {
        project,
        name: declarations[0]?.name ?? arrival?.package.name ?? uses[0]?.name ?? asked,
        version: (arrival?.package ?? evidence.resolve(key))?.version,
        declarations,
        uses,
        broughtInBy: arrival?.path ?? [],
        findings: audit.verdicts.map(({ finding }) => finding).filter(isAbout),
        acquittal: ignored
            ? `its ${ignored.rule} finding is ignored by ${ignored.by === settings/* OPTIONS_SOURCE */.F ? 'a flag' : (0,strings/* code */.aY)(ignored.by)}`
            : acquittalOf(audit, key, declarations, uses)
    };
}
function acquittalOf(audit, key, declarations, uses) {
    const { evidence } = audit;
    const { project } = evidence;
    if (project.broken)
        return `${(0,strings/* code */.aY)(project.manifest)} cannot be parsed`;
    const off = audit.switchedOff.get(key);
    if (off)
        return `the settings switch the rule ${off} off`;
    const [declaration] = declarations;
    if (!declaration)
        return acquittalOfUndeclared(audit, key, uses);
    const has = (scope) => declarations.some((one) => one.scope === scope);
    const ships = uses.some(({ shipped, strength }) => shipped && strength === 'required');
    if (ships && declarations.every(({ scope }) => scope === 'dev') && evidence.inlines(key)) {
        return 'a bundler copies it into the output, so a dev declaration is enough';
    }
    if (uses.length > 0)
        return 'it is declared and used';
    if (has('peer'))
        return 'a peer dependency is never unused';
    if (has('build'))
        return 'a build requirement is never unused';
    const kind = evidence.kind(declaration);
    if (kind === 'tool')
        return 'it is a development tool that people run by hand, or a plugin of one';
    if (kind === 'passive')
        return 'it acts by being installed, or in a way that the repository cannot show';
    return 'it pins the version of a package that another declared one brings in';
}
function acquittalOfUndeclared({ evidence }, key, uses) {
    if (uses.length === 0)
        return 'only other packages need it';
    const keys = new Set([key, ...uses.flatMap((use) => use.keys)]);
    for (let project = evidence.project; project; project = project.parent) {
        const server = project.declarations.find((one) => [one.key, ...evidence.contents(one), ...evidence.stubbed(one.key)].some((provided) => keys.has(provided)));
        if (server)
            return `${(0,strings/* code */.aY)(server.name)} in ${(0,strings/* code */.aY)(server.location.file)} serves its uses`;
    }
    return 'its uses are only possible ones, which never make a package missing';
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/why.ts


function renderExplanations(asked, explanations, prefix) {
    if (explanations.length === 0)
        return (0,strings/* logSafe */.sN)(`No project declares, uses or locks ${(0,strings/* code */.aY)(asked)}.`);
    return explanations.map((explanation) => linesOf(explanation, prefix).map(strings/* logSafe */.sN).join('\n')).join('\n\n');
}
function linesOf(explanation, prefix) {
    const { name, version, project, declarations, uses, broughtInBy, findings, acquittal } = explanation;
    const list = (title, lines) => lines.length === 0 ? [`  ${title}: nowhere`] : [`  ${title}:`, ...lines.map((line) => `    ${line}`)];
    return [
        `${name}${version === undefined ? '' : ` ${version}`} in ${prefix}${project.manifest}`,
        ...list('Declared', declarations.map((declaration) => `${(0,report_text/* placeOf */.$t)(declaration.location, prefix)}  ${scopeOf(declaration)}`)),
        ...list('Used', uses.map((use) => `${(0,report_text/* placeOf */.$t)(use.location, prefix)}  ${use.reason} (${natureOf(use)})`)),
        ...(broughtInBy.length > 0 ? [`  Brought in by: ${[...broughtInBy, name].join(' > ')}`] : []),
        ...findings.map(({ rule, level, message }) => `  Reported as ${rule} (${level}): ${message}`),
        ...(findings.length === 0 ? [`  Not reported: ${acquittal}.`] : [])
    ];
}
const scopeOf = ({ scope, group }) => (group === undefined ? scope : `${scope}, in ${(0,strings/* code */.aY)(group)}`);
const natureOf = ({ strength, shipped }) => `${strength === 'type' ? 'type-only' : strength}, ${shipped ? 'shipped' : 'dev'}`;

// EXTERNAL MODULE: ./src/tree/disk.ts + 1 modules
var disk = __webpack_require__(8844);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var check = __webpack_require__(1983);
// EXTERNAL MODULE: ./src/cli/command.ts + 2 modules
var command = __webpack_require__(66);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/why.ts









const why_command = {
    name: 'why',
    usage: 'PACKAGE [DIR]',
    summary: 'Show where a package is declared and used, and why it is or is not reported',
    flags: command/* ANALYSIS_FLAGS */.nm,
    maxArguments: 2,
    async run({ flags, positionals: [name, folder = '.'] }) {
        if (!name)
            throw new errors/* UsageError */.eb(`name a package; usage: ${(0,command/* usageOf */.Fs)(why_command)}`);
        const { report, audits } = await (0,terminal/* withProgress */.E)((0,disk/* openDiskTree */.M)(folder), (tree) => (0,analyze/* analyze */.n)(tree, (0,command/* optionsOf */.cz)(flags), { exhaustive: true }));
        const fatal = report.problems.filter((problem) => problem.fatal);
        if (audits.length > 0)
            console.log(renderExplanations(name, explain(audits, name), (0,check.prefixOf)(folder)));
        for (const problem of fatal)
            console.error(`realdeps: ${(0,report_text/* problemLine */.YK)(problem, (0,check.prefixOf)(folder))}`);
        return fatal.length > 0 ? 2 : 0;
    }
};


/***/ })

};
