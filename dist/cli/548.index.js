export const id = 548;
export const ids = [548];
export const modules = {

/***/ 7141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   l2: () => (/* binding */ capitalized),
/* harmony export */   ti: () => (/* binding */ inlineCode)
/* harmony export */ });
/* unused harmony export fenced */
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(137);
// Keeps text from a scanned repository from becoming Markdown, HTML, a mention or a link.

const LONGEST_NAME = 200;
const LONGEST_SENTENCE = 1000;
/** Nothing in it can end a code span, a table cell or a link, or open a tag. */
const TAME_CODE = /^(?! )[^`|\\<>[\]&]+(?<! )$/;
const TAME_WORD = /^(?:[\p{L}\p{N}.,;:'"…()/-]|(?<=[a-z\d])_(?=[a-z\d]))*$/iu;
/** GitHub turns these into links and pictures: addresses, issue numbers and emoji names. */
const SELF_LINKING = /\/\/|www\.|gh-\d|:[^:]+:|^-+$/i;
const shortened = (text, length) => text.length > length ? `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
function codeElement(text) {
    const inert = text.replace(/[^\p{L}\p{N} ,/-]/gu, (character) => `&#${character.codePointAt(0) ?? 32};`);
    return `<code>${inert}</code>`;
}
/** A name, path or command in code style. Safe in a table cell and in a link's text. */
function inlineCode(name) {
    const text = shortened((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(name), LONGEST_NAME);
    return TAME_CODE.test(text) ? `\`${text}\`` : codeElement(text);
}
/** A message whose names are in backticks. Any other word that could have a meaning is set as code too. */
function prose(message) {
    const text = shortened((0,_text_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message), LONGEST_SENTENCE);
    let codeEnd = -1;
    return text.replace(/`([^`]+)`|[^\s`]+|`/g, (word, name, offset) => {
        if (name === undefined && TAME_WORD.test(word) && !SELF_LINKING.test(word))
            return word;
        // Two code spans that touch would run into one.
        const touches = offset === codeEnd;
        codeEnd = offset + word.length;
        return touches ? codeElement(name ?? word) : inlineCode(name ?? word);
    });
}
const capitalized = (clause) => clause.charAt(0).toUpperCase() + clause.slice(1);
const sentence = (clause) => `${prose(capitalized(clause).replace(/\.$/, ''))}.`;
function fenced(language, lines) {
    const runs = lines.join('\n').match(/`+/g) ?? [];
    const fence = '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), 3));
    return [fence + language, ...lines, fence].join('\n');
}
/** A path as part of an address. Parentheses are encoded too, since they would end a Markdown link. */
const encodePath = (path) => encodeURIComponent(Buffer.from(path).toString())
    .replaceAll('%2F', '/')
    .replace(/[()'*!]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);


/***/ }),

/***/ 9548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderSarif: () => (/* binding */ renderSarif)
});

// EXTERNAL MODULE: ./package.json
var package_0 = __webpack_require__(8330);
// EXTERNAL MODULE: ./src/model.ts
var model = __webpack_require__(182);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/rules/identity.ts
var identity = __webpack_require__(9389);
;// CONCATENATED MODULE: ./src/report/fingerprint.ts



const digestOf = (...parts) => (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
/**
 * Names a finding whatever its lines and wording. `folder` is the scanned folder's path in the repository.
 * Review comments and code scanning alerts store it, so its recipe must not change.
 */
const fingerprintOf = (finding, folder = '.') => digestOf((0,identity/* faultOf */.K)(finding), external_node_path_.posix.join(folder, finding.project));

// EXTERNAL MODULE: ./src/report/markdown-text.ts
var markdown_text = __webpack_require__(7141);
// EXTERNAL MODULE: ./src/rules/levels.ts
var levels = __webpack_require__(5316);
;// CONCATENATED MODULE: ./src/report/rule-help.ts

const rule = (id, title, description, help) => ({
    level: levels/* DEFAULT_LEVELS */.o[id],
    title,
    description,
    help
});
const RULE_HELP = {
    missing: rule('missing', 'Missing dependency', 'A shipped file requires a package that is not declared.', 'Add the package to the runtime dependencies. If the code works without it, guard the import.'),
    transitive: rule('transitive', 'Transitive dependency', 'A shipped file requires a package that is not declared, and that is installed only because another one needs it.', 'Add the package to the runtime dependencies: the other package can drop it, or change its version, at any time.'),
    'should-be-runtime': rule('should-be-runtime', 'Dev dependency in shipped code', 'A shipped file requires a package that is declared for development only.', 'Move the package to the runtime dependencies, or mark the file as dev in the settings if it does not ship.'),
    unused: rule('unused', 'Unused dependency', 'A runtime declaration has no use.', 'Remove the declaration. If it is needed in a way that the repository does not show, ignore it in the settings.'),
    'missing-dev': rule('missing-dev', 'Missing dev dependency', 'Only dev files or type-only uses require a package that is not declared.', 'Add the package to the dev dependencies.'),
    'unused-dev': rule('unused-dev', 'Unused dev dependency', 'A dev declaration has no use, and is neither a tool that people run by hand nor a plugin that acts by being installed.', 'Remove the declaration.'),
    'should-be-dev': rule('should-be-dev', 'Runtime dependency for development only', 'A runtime declaration serves only dev files, or is a development tool that nothing shipped uses.', 'Move the package to the dev dependencies, so that production does not install it.'),
    stdlib: rule('stdlib', 'Standard library module declared', 'A Python declaration is in the standard library of every version of Python that the project supports.', 'Remove the declaration: the package of that name is an old backport, or something else altogether.')
};

;// CONCATENATED MODULE: ./src/report/sarif.ts







/** Code scanning refuses a run with more results. */
const MOST_RESULTS = 25_000;
const MOST_RELATED_LOCATIONS = 20;
/** SARIF 2.1.0, with everything that GitHub's code scanning requires. */
function renderSarif(report, { folder = '.' } = {}) {
    const errorsFirst = report.findings.toSorted((a, b) => Number(b.level === 'error') - Number(a.level === 'error'));
    const leftOut = errorsFirst.length - MOST_RESULTS;
    const notifications = [
        ...report.problems.map((problem) => notification(problem, problem.fatal ? 'error' : 'warning', folder)),
        ...report.notices.map((notice) => notification(notice, 'note', folder)),
        ...(leftOut > 0 ? [{ level: 'warning', message: { text: `Left out ${(0,strings/* count */.U9)(leftOut, 'more result')}.` } }] : [])
    ];
    const run = {
        tool: { driver: { name: 'realdeps', version: package_0/* version */.rE, rules: model/* RULES */.y.map(descriptor) } },
        invocations: [
            { executionSuccessful: !report.problems.some(({ fatal }) => fatal), toolExecutionNotifications: notifications }
        ],
        columnKind: 'utf16CodeUnits',
        results: errorsFirst.slice(0, MOST_RESULTS).map((finding) => result(finding, folder))
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, undefined, 2)}\n`;
}
function descriptor(rule) {
    const { level, title, description, help } = RULE_HELP[rule];
    return {
        id: rule,
        shortDescription: { text: title },
        fullDescription: { text: description },
        help: { text: help, markdown: `${description}\n\n${help}` },
        defaultConfiguration: { level },
        properties: { tags: ['dependencies', 'maintainability'], 'problem.severity': level }
    };
}
function result(finding, folder) {
    const [first = { file: finding.manifest, line: 1, column: 1 }, ...others] = finding.locations;
    return {
        ruleId: finding.rule,
        ruleIndex: model/* RULES */.y.indexOf(finding.rule),
        level: finding.level,
        message: plainMessage(finding.message),
        locations: [locationOf(first, folder)],
        relatedLocations: others
            .slice(0, MOST_RELATED_LOCATIONS)
            .map((location, index) => ({ id: index + 1, ...locationOf(location, folder) })),
        // Code scanning reads no other key.
        partialFingerprints: { primaryLocationLineHash: `${fingerprintOf(finding, folder)}:1` },
        baselineState: finding.new === undefined ? undefined : finding.new ? 'new' : 'unchanged',
        properties: { ecosystem: finding.ecosystem, package: finding.package, project: finding.project }
    };
}
const notification = ({ file, line = 1, message }, level, folder) => ({
    level,
    message: plainMessage(message),
    locations: [locationOf({ file, line, column: 1 }, folder)]
});
/** In SARIF `[text](address)` is a link even in plain text. */
const plainMessage = (text) => ({ text: text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text });
const locationOf = ({ file, line, column }, folder) => ({
    physicalLocation: {
        artifactLocation: { uri: (0,markdown_text/* encodePath */.O0)((0,paths/* childOf */.GG)(folder, file)), uriBaseId: '%SRCROOT%' },
        region: { startLine: line, startColumn: column, endLine: line, endColumn: column + 1 }
    }
});


/***/ })

};
