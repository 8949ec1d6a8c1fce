export const id = 835;
export const ids = [835];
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

/***/ 7835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown),
  tally: () => (/* binding */ tally)
});

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/verdict.ts
var verdict = __webpack_require__(3138);
;// CONCATENATED MODULE: ./src/report/markdown-sections.ts
/** Room for a section's fold and for the line that says what it left out. */
const FRAME_BYTES = 120;
const bytesOf = (lines) => lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0);
/** The sections within a size. Earlier ones get the room first, and each says how many rows it left out. */
function fitSections(sections, maxBytes) {
    const filled = sections.filter(({ rows }) => rows.length > 0);
    let room = maxBytes - filled.reduce((sum, { head, fold = '' }) => sum + bytesOf([...head, fold]) + FRAME_BYTES, 0);
    const blocks = filled.map(({ head, rows, fold }) => {
        const shown = rows.filter((row) => (room -= bytesOf([row])) >= 0);
        const parts = shown.length > 0 ? [[...head, ...shown].join('\n')] : [];
        if (shown.length < rows.length)
            parts.push(`_${rows.length - shown.length} more left out, to fit the size limit._`);
        const body = parts.join('\n\n');
        return fold === undefined ? body : `<details>\n<summary>${fold}</summary>\n\n${body}\n\n</details>`;
    });
    return { blocks, cut: room < 0 };
}

// EXTERNAL MODULE: ./src/report/markdown-text.ts
var markdown_text = __webpack_require__(7141);
;// CONCATENATED MODULE: ./src/report/markdown.ts





const ICONS = { error: '❌', warning: '⚠️' };
const SILENCING = 'Is a finding wrong? Add the comment `realdeps: ignore` to its line, or its package to the `ignore` setting.';
const UNFOLDED_ROWS = 15;
const PLACES_SHOWN = 3;
const MENDED_SHOWN = 5;
/** The verdict, then what to mend. Warnings and findings that the base has too are folded away. */
function renderMarkdown(report, options) {
    const opening = [
        headline(report, options),
        lead(report, options),
        ...(options.remarks ?? []).map((remark) => `> [!NOTE]\n> ${(0,markdown_text/* sentence */.em)(remark)}`)
    ];
    const closing = smallPrint(report, options);
    const pointer = `The full list is in ${options.fullReport ?? 'the JSON report'}.`;
    const room = (options.maxBytes ?? Infinity) - Buffer.byteLength([...opening, pointer, closing, ''].join('\n\n'));
    const { blocks, cut } = fitSections(sectionsOf(report, options), room);
    return `${[...opening, ...blocks, cut ? pointer : '', closing].filter(Boolean).join('\n\n')}\n`;
}
const judgedIn = (report) => report.findings.filter((finding) => !report.base || finding.new);
/** "2 new errors and 1 new warning". Empty when there are none. */
function tally(findings, adjective = '') {
    return ['error', 'warning']
        .flatMap((level) => {
        const amount = findings.filter((finding) => finding.level === level).length;
        return amount > 0 ? [(0,strings/* count */.U9)(amount, `${adjective} ${level}`.trim())] : [];
    })
        .join(' and ');
}
function headline(report, { failOn, folder = '.' }) {
    const { outcome } = (0,verdict/* verdictOf */.V)(report, failOn);
    const name = folder === '.' ? 'realdeps' : `realdeps in ${(0,markdown_text/* inlineCode */.ti)(folder)}`;
    const found = tally(judgedIn(report), report.base ? 'new' : '');
    if (outcome === 'broken')
        return `### ❌ ${name} could not check everything${found && `: ${found} so far`}`;
    if (outcome === 'failed')
        return `### ❌ ${name} failed: ${found}`;
    if (found)
        return `### ⚠️ ${name} passed with ${found}`;
    return `### ✅ ${name} passed: no ${report.base ? 'new ' : ''}findings`;
}
function lead(report, { failOn, subject = 'change' }) {
    const { outcome, new: judged } = (0,verdict/* verdictOf */.V)(report, failOn);
    if (outcome === 'broken')
        return 'Mend this first:';
    if (report.findings.length === 0)
        return 'The declared dependencies match what the code uses.';
    if (judged === 0)
        return `This ${subject} adds no dependency fault.`;
    const mismatch = `The declared dependencies do not match what the code uses${report.base ? ` after this ${subject}` : ''}.`;
    if (outcome === 'failed')
        return mismatch;
    return `${mismatch} ${failOn === 'never' ? 'The check is set never to fail.' : 'Warnings do not fail the check.'}`;
}
function sectionsOf(report, options) {
    const byLevel = (findings) => findings.toSorted((a, b) => Number(b.level === 'error') - Number(a.level === 'error'));
    const isUrgent = (finding) => finding.level === 'error' || options.failOn === 'warning';
    const judged = byLevel(judgedIn(report));
    const urgent = judged.filter(isUrgent);
    const warnings = judged.filter((finding) => !isUrgent(finding));
    const old = byLevel(report.findings.filter((finding) => report.base && !finding.new));
    const mended = report.base?.mended ?? [];
    const fatal = report.problems.filter((problem) => problem.fatal);
    const unread = report.problems.filter((problem) => !problem.fatal);
    const table = (findings, fold) => ({
        head: ['| Package | What is wrong | How to mend it |', '| :-- | :-- | :-- |'],
        rows: findings.map((finding) => findingRow(finding, options)),
        fold
    });
    const list = (problems, fold) => ({
        head: [],
        rows: problems.map(({ file, line, message }) => `- ${place(file, line, options)}: ${(0,markdown_text/* prose */.CS)(message)}`),
        fold
    });
    const credit = `🎉 This ${options.subject ?? 'change'} mends ${tally(mended)}`;
    const credited = mended.map((finding) => `${(0,markdown_text/* inlineCode */.ti)(finding.package)} (${ruleIn(finding, options)})`);
    return [
        list(fatal),
        table(urgent.slice(0, UNFOLDED_ROWS)),
        table(urgent.slice(UNFOLDED_ROWS), tally(urgent.slice(UNFOLDED_ROWS), 'more')),
        table(warnings, tally(warnings, report.base ? 'new' : '')),
        mended.length > MENDED_SHOWN
            ? { head: [], rows: credited.map((name) => `- ${name}`), fold: credit }
            : { head: [], rows: mended.length > 0 ? [`${credit}: ${credited.join(', ')}.`] : [] },
        table(old, `Already there before this ${options.subject ?? 'change'}: ${tally(old)}`),
        list(unread, `${(0,strings/* count */.U9)(unread.length, 'file')} could not be read`),
        list(report.notices, (0,strings/* count */.U9)(report.notices.length, 'notice'))
    ];
}
function ruleIn({ rule, project }, { folder = '.' }) {
    return project === '.' ? rule : `${rule} in ${(0,markdown_text/* inlineCode */.ti)((0,paths/* childOf */.GG)(folder, project))}`;
}
function findingRow(finding, options) {
    const { mend, doubt } = finding;
    const cells = [
        [(0,markdown_text/* inlineCode */.ti)(finding.package), `<sub>${ICONS[finding.level]}&nbsp;${ruleIn(finding, options)}</sub>`],
        [...summaryWithPlaces(finding, options), doubt && `<sub>A guess, because ${(0,markdown_text/* prose */.CS)(doubt)}.</sub>`],
        [(0,markdown_text/* sentence */.em)(mend.advice + whereToAdd(finding, options)), mend.command && (0,markdown_text/* inlineCode */.ti)(mend.command)]
    ];
    return `| ${cells.map((lines) => lines.filter(Boolean).join('<br>')).join(' | ')} |`;
}
/** Where no command does it. */
const whereToAdd = ({ mend, manifest }, { folder = '.' }) => mend.scope === 'runtime' && mend.command === undefined ? ` in ${(0,strings/* code */.aY)((0,paths/* childOf */.GG)(folder, manifest))}` : '';
/** A summary that names the first place gets its link there. The other places follow. */
function summaryWithPlaces(finding, options) {
    const { locations } = finding;
    // The row's first cell has named the package.
    const subject = `${(0,strings/* code */.aY)(finding.package)} is `;
    const summary = (0,markdown_text/* capitalized */.l2)(finding.summary.slice(finding.summary.startsWith(subject) ? subject.length : 0));
    const places = locations.slice(0, PLACES_SHOWN).map(({ file, line }) => place(file, line, options));
    if (locations.length > PLACES_SHOWN)
        places.push(`and ${locations.length - PLACES_SHOWN} more`);
    const [before = '', after] = locations[0] ? summary.split(` ${locations[0].file}:${locations[0].line} `, 2) : [];
    if (after === undefined)
        return [(0,markdown_text/* sentence */.em)(summary), places.join(', ')];
    const [first = '', ...others] = places;
    return [`${(0,markdown_text/* prose */.CS)(before)} ${first} ${(0,markdown_text/* prose */.CS)(after)}.`, others.length > 0 ? `<sub>Also ${others.join(', ')}</sub>` : ''];
}
function place(file, line, { folder = '.', filesUrl }) {
    const path = file === '.' ? folder : (0,paths/* childOf */.GG)(folder, file);
    const label = (0,markdown_text/* inlineCode */.ti)(line === undefined ? path : `${path}:${line}`);
    if (filesUrl === undefined || file === '.')
        return label;
    // GitHub shows these rendered, where a line cannot be pointed at.
    const query = /\.(mdx?|rst|ipynb)$/i.test(file) ? '?plain=1' : '';
    return `[${label}](${filesUrl}/${(0,markdown_text/* encodePath */.O0)(path)}${line === undefined ? '' : `${query}#L${line}`})`;
}
function smallPrint(report, { footer = [] }) {
    const { projects, ignored } = report;
    const hint = judgedIn(report).length > 0 ? `${SILENCING}<br>` : '';
    const silenced = ignored.length > 0 ? [`${(0,strings/* count */.U9)(ignored.length, 'finding')} ignored`] : [];
    return `<sub>${hint}${[`${(0,strings/* count */.U9)(projects.length, 'project')} checked`, ...silenced, ...footer].join(' · ')}</sub>`;
}


/***/ })

};
