export const id = 192;
export const ids = [192];
export const modules = {

/***/ 7247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ commandsIn),
  p: () => (/* binding */ holdsCommands)
});

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/position.ts
var position = __webpack_require__(9956);
// EXTERNAL MODULE: ./src/mentions/config-files.ts
var config_files = __webpack_require__(9975);
// EXTERNAL MODULE: ./src/formats/data.ts
var formats_data = __webpack_require__(3098);
// EXTERNAL MODULE: ./src/mentions/shell.ts
var shell = __webpack_require__(2937);
;// CONCATENATED MODULE: ./src/mentions/scripts.ts
// Cuts the shell scripts out of the files that hold them.




const DEV_WORD = /(?:^|[/._-])(?:dev|devel|development|local|tests?|e2e|ci|docs?|examples?|override|devcontainer)(?:[/._-]|$)/i;
const START_SCRIPT = /entry[-_]?point|start|launch|procfile|serve|boot|worker|web|prod|(?:^|[._-])run(?:[._-]|$)|migrat/i;
const DEPLOYMENT = /compose|^(?:app|render|fly|heroku|railway|nixpacks|manifest)\.|supervisor|uwsgi|\.service$|deploy|k8s|helm/i;
/** Keys whose value is a command, or a list of them. */
const COMMAND_KEY = new RegExp([
    '^(?:run|cmds?|shell|entry|entrypoint|exec|args|hooks?|jobs|steps|tasks|scripts|processes|tool|before|after)$',
    '(?:^|[-_])(?:commands?|script|install|cmd)(?:_pre|_post)?$|Command$|^Exec[A-Z]\\w+$|^attach-daemon$'
].join('|'));
/** Tables that map names of tasks to commands. */
const TASK_TABLE = /^(?:scripts|tasks|processes|jobs|hooks|run|commands)$/;
/** What a hook installs, and what a conda recipe does: the latter lists packages under `run`. */
const listsPackages = (key, parentKey) => key === 'additional_dependencies' || (key === 'requirements' && (parentKey === '' || parentKey === 'outputs'));
const wholeScript = (text, file) => [
    {
        source: text,
        offset: 0,
        shipped: !DEV_WORD.test(file) && (START_SCRIPT.test((0,paths/* nameOf */.Vb)(file)) || /^docker\//.test(file))
    }
];
function dockerfileScripts(text, file) {
    if ((0,shell/* isPastLimits */.Lt)(text))
        return [];
    const isDev = DEV_WORD.test(file);
    // Blanked, so that offsets hold: Docker allows comment lines inside a continued instruction.
    const plain = text
        .replace(/^[ \t]*#.*\n/gm, (comment) => `${' '.repeat(comment.length - 1)}\0`)
        .replace(/\\\n/g, '\\\0');
    return [...plain.matchAll(/^[ \t\0]*(RUN|CMD|ENTRYPOINT|HEALTHCHECK|ENV)[ \t]+(.*)/gim)].map((match) => {
        const [line, instruction = '', rest = ''] = match;
        const body = rest.replace(/\\?\0/g, (end) => (end.length > 1 ? '\\\n' : ' '));
        const source = body.replace(/^(?:(?:--\S+|CMD|\\)\s+)+/, (options) => ' '.repeat(options.length));
        const offset = match.index + line.length - rest.length;
        const kind = instruction.toUpperCase();
        if (kind === 'ENV')
            return { source: `export ${source}`, offset, shipped: !isDev };
        return { source: execForm(source) ?? hereDocument(source, text, offset), offset, shipped: !isDev && kind !== 'RUN' };
    });
}
function execForm(source) {
    if (!source.trimStart().startsWith('['))
        return undefined;
    return [...source.matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(([, word = '']) => word.replace(/\\(.)/g, '$1'));
}
function hereDocument(source, text, offset) {
    const end = /^\s*<<-?["']?(\w+)/.exec(source)?.[1];
    if (end === undefined)
        return source;
    const start = offset + source.length;
    return ' '.repeat(source.length) + text.slice(start, Math.max(start, text.indexOf(`\n${end}`, start)));
}
const procfileScripts = (text, file) => [...text.matchAll(/^([\w-]+:[ \t]*)(.+)/gm)].map(({ 1: label = '', 2: source = '', index }) => ({
    source,
    offset: index + label.length,
    shipped: !DEV_WORD.test(file)
}));
/** Recipes of make and just, with the file's own variables filled in. */
function recipeScripts(text) {
    const assignments = [...text.matchAll(/^(?:export )?([\w-]+)[ \t]*[:?+]?=[ \t]*(.*)/gm)];
    const variables = new Map(assignments.map(([, name, value = '']) => [name, value.slice(0, 200).replace(/^["']|["']$/g, '')]));
    const fill = (source) => source.replace(/\$[({]([\w-]+)[)}]|\{\{ ?([\w-]+) ?\}\}/g, (_, a, b) => variables.get(a ?? b) ?? '');
    const expand = (source) => fill(fill(source)).replaceAll('$(shell ', '$(').replaceAll('$$', '$');
    const recipes = text.replaceAll('\\\n', '  ').matchAll(/^([ \t]+[@+-]*|[\w-]+[ \t]*[:?]?=[ \t]*(?=\$\(shell ))(.+)/gm);
    return [...recipes].map(({ 1: indent = '', 2: source = '', index }) => ({
        source: expand(source),
        offset: index + indent.length,
        shipped: false
    }));
}
/** Workflows, compose files, hooks, task runners and service definitions, by the names of their keys. */
function configScripts(text, file) {
    const shipped = DEPLOYMENT.test(file) && !DEV_WORD.test(file) && !file.startsWith('.');
    const scripts = [];
    const add = (value, key) => {
        const words = (0,formats_data/* textsOf */.CB)(value);
        if (value.kind === 'list' && isArgumentList(key, words))
            scripts.push({ source: words, offset: value.start, shipped });
        else
            for (const item of (0,formats_data/* stringsOf */.iw)(value))
                scripts.push({ source: bare(item.value), offset: offsetOf(item, text), shipped });
        if (value.kind === 'list')
            for (const item of value.items)
                if (item.kind === 'list')
                    add(item, 'command');
    };
    const visit = (node, parentKey) => {
        if (node.kind === 'list')
            for (const item of node.items)
                visit(item, parentKey);
        for (const { key, value } of (0,formats_data/* entriesOf */.Mc)(node)) {
            if (listsPackages(key, parentKey))
                continue;
            if (COMMAND_KEY.test(key) || TASK_TABLE.test(parentKey))
                add(value, key);
            if (key === 'env' || key === 'environment')
                scripts.push({ source: [], env: envOf(value), offset: value.start, shipped });
            // These are entry points, not commands.
            if (key !== 'project' && (key !== 'poetry' || !(0,formats_data/* get */.Jt)(value, 'scripts')))
                visit(value, key);
        }
    };
    for (const document of (0,config_files/* readConfig */.X)(text, file).documents)
        visit(document, '');
    return scripts;
}
const isArgumentList = (key, words) => /^(?:command|entrypoint|args|cmd)$/.test(key) && words.length > 1 && !/\s/.test(words[0] ?? '');
/** Without what runners put around a command: workflow expressions, tox factors and substitutions, a leading `-`. */
const bare = (source) => source
    .replace(/\$\{\{[^{}\n]*\}\}/g, '_')
    .replace(/^(?:[\w!,{}-]+: |- )/, '')
    .replace(/\{env_?python\}|\{base_?python\}/g, 'python');
/** A YAML block's text starts on the line after its indicator. */
const offsetOf = (item, text) => /[|>]/.test(text[item.start] ?? '') ? text.indexOf('\n', item.start) + 1 : item.start;
const envOf = (data) => Object.fromEntries((0,formats_data/* entriesOf */.Mc)(data).flatMap(({ key, value }) => ((0,formats_data/* isString */.Kg)(value) ? [[key, value.value]] : [])));

;// CONCATENATED MODULE: ./src/mentions/commands.ts





const READERS = [
    [/\.(?:sh|bash|zsh|bats|bat|cmd|ps1)$|(?:^|\/)\.(?:husky|githooks|git-hooks)\/[^/.]+$/i, wholeScript],
    [/(?:^|[/.-])(?:docker|container)file(?:[._-](?!dockerignore)[^/]+)?$/i, dockerfileScripts],
    [/(?:^|\/)procfile[^/]*$/i, procfileScripts],
    [/(?:^|\/)pipfile$/i, configScripts],
    [/(?:^|\/)(?:(?:gnu)?makefile(?:\.\w+)?|\.?justfile|[^/]+\.(?:mk|just))$/i, recipeScripts]
];
/** Where scripts without an extension are kept. Their shebang has the last word. */
const SCRIPT_PLACE = /(?:^|\/)(?:bin|scripts?|tools|hooks|docker|\.?ci|deploy|s6-rc\.d|services\.d)\/|entrypoint|(?:^|\/)(?:run|start)$/i;
/** JSON holds commands only in a few well-known files; package.json is its ecosystem's to read. */
const JSON_WITH_COMMANDS = /(?:^|\/)(?:project|nx|app|vercel|railway|\.?devcontainer|deno|nodemon)\.jsonc?$/i;
function readerOf(file) {
    const reader = READERS.find(([pattern]) => pattern.test(file))?.[1];
    if (reader)
        return reader;
    const extension = (0,paths/* extensionOf */.je)(file);
    if (extension === '')
        return SCRIPT_PLACE.test(file) ? shebangScript : undefined;
    return (0,config_files/* isConfigFile */.r)(file) && (!extension.startsWith('json') || JSON_WITH_COMMANDS.test(file))
        ? configScripts
        : undefined;
}
const shebangScript = (text, file) => /^#!.{0,80}\b(?:ba|z|da|a)?sh\b/.test(text) ? wholeScript(text, file) : [];
const holdsCommands = (file) => readerOf(file) !== undefined;
const commandsIn = (text, file) => {
    const positionAt = (0,position/* positionsIn */.YH)(text);
    return (readerOf(file) ?? shebangScript)(text, file).flatMap(({ source, offset, shipped, env = {} }) => {
        const start = positionAt(offset);
        const isText = typeof source === 'string';
        const positionInScript = (0,position/* positionsIn */.YH)(isText ? source : '');
        return (isText ? (0,shell/* parseShell */.aV)(source) : (0,shell/* unwrap */.oA)({ words: source, env, offset: 0 })).map((command) => {
            const { line, column } = positionInScript(command.offset);
            const position = { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
            return { words: command.words, env: command.env, shipped, ...position };
        });
    });
};


/***/ }),

/***/ 9975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig),
/* harmony export */   r: () => (/* binding */ isConfigFile)
/* harmony export */ });
/* harmony import */ var _formats_ini_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2378);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9310);
/* harmony import */ var _formats_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16);
/* harmony import */ var _formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7133);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2159);






const DATA_EXTENSIONS = new Set([
    'json',
    'jsonc',
    'json5',
    'yml',
    'yaml',
    'toml',
    'ini',
    'cfg',
    'conf',
    'service',
    'opts'
]);
const RC_FILE = /^\.?[\w.-]+rc$|^\.flake8$|^\.flaskenv$|^\.env(?:[.-].+)?$|^env[.-](?:example|sample)|\.env$/i;
/** Files that name packages without using them: locks, update bots, spelling and licence lists, translations, peers. */
const NO_EVIDENCE = new RegExp([
    '(?:^|[/.-])(?:lock|shrinkwrap)\\.\\w+$|(?:^|/)pylock\\.',
    '(?:^|/)\\.?(?:renovate|dependabot|cspell|knip|depcheck|fallow|realdeps|ncurc|syncpack|snyk|licen[cs]e|sbom|changelog|labeler)[^/]*$',
    '(?:^|/)(?:locales?|i18n|l10n|translations?|lang|cassettes|\\.changeset|\\.changes|issue_template|\\.vscode|\\.idea)/'
].join('|'), 'i');
/** Larger files are data, not configuration. */
const LARGEST_CONFIG = 256 * 1024;
const isConfigFile = (file) => (DATA_EXTENSIONS.has((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .extensionOf */ .je)(file)) || RC_FILE.test((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file))) && !NO_EVIDENCE.test(file);
/** Never refuses a file: templates and unknown dialects are read line by line. */
const readConfig = (text, file) => text.length > LARGEST_CONFIG
    ? { text: '', documents: [] }
    : { text, documents: (0,_search_js__WEBPACK_IMPORTED_MODULE_5__/* .orNothing */ .bR)(() => documentsOf(text, formatOf(file))) ?? [looseLines(text)] };
const formatOf = (file) => ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(file).toLowerCase() === 'pipfile' ? 'toml' : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .extensionOf */ .je)(file));
function documentsOf(text, extension) {
    if (extension === 'toml')
        return [(0,_formats_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M)(text)];
    if (extension === 'yml' || extension === 'yaml')
        return (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlDocuments */ .v)(text);
    if (extension.startsWith('json') || text.trimStart().startsWith('{'))
        return [(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text)];
    if (/^\[[^\]\n]+\]/m.test(text))
        return [(0,_formats_ini_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIni */ .A)(text)];
    return extension === '' && /^[\w"'-]+:(?:\s|$)/m.test(text) ? (0,_formats_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlDocuments */ .v)(text) : undefined;
}
/** Each line as `key = value` or as a value alone, without comments. */
function looseLines(text) {
    const entries = [];
    for (const { 0: raw, index: start } of text.matchAll(/[^\s].*/g)) {
        if (/^(?:#|;|\/\/|\/?\*)/.test(raw))
            continue;
        const [assignment = '', key = ''] = /^(?:export |- )?["']?([\w.@/-]+)["']? ?(?:=|: |:$) */.exec(raw) ?? [];
        const value = raw
            .slice(assignment.length)
            .replace(/^- |\s#.*/g, '')
            .trim()
            .replace(/^["']|["']?,?$/g, '');
        const end = start + raw.length;
        entries.push({ key, start, end, value: { kind: 'scalar', value, start: start + assignment.length, end } });
    }
    return { kind: 'map', entries, start: 0, end: text.length };
}


/***/ }),

/***/ 2937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ isPastLimits),
/* harmony export */   aV: () => (/* binding */ parseShell),
/* harmony export */   oA: () => (/* binding */ unwrap)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8919);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(351);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);



/** System programs that run the rest of their arguments, each with its options that take a value. */
const WRAPPERS = new Map(Object.entries({
    'dumb-init': '',
    'xvfb-run': '-s -n -e -f --server-args',
    command: '',
    env: '-u -C --unset --chdir',
    exec: '-a',
    gosu: '',
    nice: '-n',
    nohup: '',
    'su-exec': '',
    sudo: '-u -g',
    time: '-f -o',
    timeout: '-s -k --signal --kill-after',
    tini: '-p -e',
    watch: '-n',
    xargs: '-I -n -P -L -d -E -s'
}).map(([name, options]) => [name, options.split(' ')]));
/** Wrappers whose first argument is a user or a duration. */
const TAKES_OPERAND = new Set(['gosu', 'su-exec', 'timeout']);
const SHELLS = new Set(['sh', 'bash', 'zsh', 'dash', 'ash']);
const PRINTERS = new Set(['echo', 'printf', ':']);
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s;
const PLAIN_COMMAND = /^[\w./@][\w./@:+-]*(?: [\w./@:=+,-]+)*$/;
const KEYWORD = /^(?:if|then|else|elif|fi|for|while|until|do|done|case|esac|select|function|coproc)(?: |$)/;
/** Every simple command of a script, in substitutions and `sh -c` too. An assignment alone has no words. */
function parseShell(text, depth = 0) {
    // Most one-line scripts are bare words, and the parser takes a while to warm up.
    if (text.length < 1000 && PLAIN_COMMAND.test(text) && !KEYWORD.test(text)) {
        return unwrap({ words: text.split(' '), env: {}, offset: 0 }, depth);
    }
    if (isPastLimits(text))
        return [];
    const commands = commandNodes(text).map((node) => ({
        words: [...(node.name ? [node.name.value] : []), ...node.args.map((arg) => ('name' in arg ? arg.text : arg.value))],
        env: Object.fromEntries(node.prefix.flatMap((item) => item.type === 'Assignment' && item.value.type === 'Word' ? [[item.name, item.value.value]] : [])),
        offset: node.name?.pos ?? node.pos
    }));
    return commands.sort((a, b) => a.offset - b.offset).flatMap((command) => unwrap(command, depth));
}
/** The parser's time grows with the square of these. */
function isPastLimits(text) {
    if (text.length <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting)
        return false;
    let depth = 0;
    let hereDocuments = 0;
    for (const [sign] of text.matchAll(/<<|[()]/g)) {
        if (sign === '<<')
            hereDocuments++;
        else
            depth = Math.max(0, depth + (sign === '(' ? 1 : -1));
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nesting || hereDocuments > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.hereDocuments)
            return true;
    }
    return false;
}
/** The properties of syntax nodes that can lead to a command. Some are getters, so they cannot be enumerated. */
const CHILDREN = [
    ...['commands', 'command', 'clause', 'then', 'elif', 'else', 'body', 'items', 'wordlist', 'script'],
    ...['name', 'prefix', 'suffix', 'value', 'parts', 'elements', 'operation', 'operand']
];
function commandNodes(text) {
    const found = [];
    const pending = [(0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text)];
    while (pending.length > 0) {
        const node = pending.pop();
        if (Array.isArray(node))
            for (const item of node)
                pending.push(item);
        else if (typeof node === 'object' && node !== null) {
            const fields = node;
            if (fields.type === 'Command')
                found.push(node);
            for (const key of CHILDREN)
                if (typeof fields[key] === 'object')
                    pending.push(fields[key]);
        }
    }
    return found;
}
/** Takes system wrappers off a command that is already split into words. */
function unwrap(command, depth = 0) {
    const { words, env, offset } = command;
    const program = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(words[0] ?? '');
    if (PRINTERS.has(program) || depth > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.includeDepth)
        return [];
    const script = SHELLS.has(program) ? words.findIndex((word) => /^-[a-z]*c$/.test(word)) + 1 : 0;
    if (script > 0) {
        return parseShell(words[script] ?? '', depth + 1).map((inner) => ({
            ...inner,
            env: { ...env, ...inner.env },
            offset
        }));
    }
    const executed = program === 'find' ? words.findIndex((word) => /^-exec(dir)?$/.test(word)) + 1 : 0;
    if (executed > 0)
        return unwrap({ words: words.slice(executed), env, offset }, depth + 1);
    const valueOptions = program === 'export' ? [] : WRAPPERS.get(program);
    if (!valueOptions)
        return [command];
    const innerEnv = { ...env };
    let next = 1;
    for (let word = words[next]; word !== undefined; word = words[next]) {
        const [, name, value = ''] = ASSIGNMENT.exec(word) ?? [];
        if (name === undefined && !word.startsWith('-'))
            break;
        if (name !== undefined)
            innerEnv[name] = value.replace(/^(["'])(.*)\1$/s, '$2');
        next += valueOptions.includes(word) ? 2 : 1;
    }
    if (TAKES_OPERAND.has(program))
        next++;
    return unwrap({ words: program === 'export' ? [] : words.slice(next), env: innerEnv, offset }, depth + 1);
}


/***/ }),

/***/ 1613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _7: () => (/* binding */ isExclusionKey),
/* harmony export */   gY: () => (/* binding */ configValuesIn),
/* harmony export */   l8: () => (/* binding */ holdsNoUse),
/* harmony export */   rp: () => (/* reexport safe */ _config_files_js__WEBPACK_IMPORTED_MODULE_1__.r),
/* harmony export */   sm: () => (/* binding */ valuesOf)
/* harmony export */ });
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3098);
/* harmony import */ var _text_position_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9956);
/* harmony import */ var _config_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9975);




/** Keys whose values ignore, ban, sort or version packages, or belong to another dependency checker. */
const EXCLUSION_KEY = new RegExp([
    'ignor|exclu|banned|forbid|restricted|disallow|deny|blacklist|blocklist|^reject$|^omit$|^skip',
    '^known[-_]?(?:first|third|local|standard|other|future)|^import[-_]?order|^pathGroups$|^(?:force[-_]\\w+|sort[-_]?\\w*)$',
    '^(?:resolutions|catalogs?|packageRules|packageExtensions|peerDependencyRules|allowBuilds|allowScripts)$',
    '^(?:deptry|fawltydeps|creosote|realdeps|knip|depcheck|isort|renovate|filterwarnings|intersphinx_mapping)$'
].join('|'), 'i');
const PROSE_KEY = /^(?:description|summary|title|keywords|classifiers|comment|\/\/|authors?|maintainers|contributors|readme)$/i;
/** Lists of packages to install. */
const DECLARATION_KEY = /(?<!available|allowed|supported|external)dependencies(?:Meta)?$|^dependency-groups$|^(?:deps|requires|requirements|(?:install|setup)_requires|tests_require)$|extras_require$/i;
const isExclusionKey = (key) => EXCLUSION_KEY.test(key);
const holdsNoUse = (key) => isExclusionKey(key) || PROSE_KEY.test(key) || DECLARATION_KEY.test(key);
const configValuesIn = (text, file) => (0,_config_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readConfig */ .X)(text, file).documents.flatMap((document) => valuesOf(document, text));
function valuesOf(data, text) {
    const positionAt = (0,_text_position_js__WEBPACK_IMPORTED_MODULE_2__/* .positionsIn */ .YH)(text);
    const values = [];
    const visit = (node, keys) => {
        if ((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isString */ .Kg)(node))
            values.push({ text: node.value, keys, isKey: false, ...positionAt(node.start) });
        else if (node.kind === 'list')
            for (const item of node.items)
                visit(item, keys);
        else if (node.kind === 'map') {
            for (const { key, value, start } of node.entries) {
                // A tool's own section still shows that the tool is used.
                if (key !== '')
                    values.push({ text: key, keys, isKey: true, ...positionAt(start) });
                if (!holdsNoUse(key))
                    visit(value, [...keys, key]);
            }
        }
    };
    visit(data, []);
    return values;
}


/***/ }),

/***/ 4192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  npm: () => (/* binding */ npm)
});

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/mentions/search.ts
var mentions_search = __webpack_require__(2159);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/npm/names.ts
var npm_names = __webpack_require__(2501);
// EXTERNAL MODULE: ./src/formats/data.ts
var formats_data = __webpack_require__(3098);
// EXTERNAL MODULE: ./src/formats/guard.ts
var guard = __webpack_require__(697);
// EXTERNAL MODULE: ./src/npm/scanner/load-babel.cjs
var load_babel = __webpack_require__(9496);
;// CONCATENATED MODULE: ./src/npm/scanner/parse.ts




const PROPOSALS = [
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'exportDefaultFrom',
    'sourcePhaseImports'
];
/** The plugins to try for each dialect, in order. Files do not always hold what their extension says. */
const ATTEMPTS = {
    js: [
        ['jsx', 'decorators'],
        ['jsx', 'decorators-legacy', ['flow', { all: true }], 'functionBind', 'doExpressions', 'throwExpressions'],
        ['jsx', 'decorators-legacy', 'typescript'],
        ['v8intrinsic']
    ],
    ts: [
        ['typescript', 'decorators-legacy'],
        ['typescript', 'decorators']
    ],
    tsx: [
        ['typescript', 'decorators-legacy', 'jsx'],
        ['typescript', 'decorators', 'jsx']
    ],
    dts: [[['typescript', { dts: true }], 'decorators-legacy']]
};
/** Each fault that Babel passes over costs it an `Error`, and a large file can hold millions. */
const LARGEST_RECOVERED = 512 * 1024;
function dialectOf(file) {
    const extension = (0,text_paths/* extensionOf */.je)(file);
    if (extension === 'tsx')
        return 'tsx';
    if (!/^[cm]?ts$/.test(extension))
        return 'js';
    return /\.d\.(?:[^./]+\.ts|[cm]?ts)$/i.test(file) ? 'dts' : 'ts';
}
/** The syntax tree of a JavaScript or TypeScript file. Throws a `FileError`. */
const parseProgram = (text, file) => parseSyntax(text, dialectOf(file)).program;
/** Faults that leave the structure clear, such as a name declared twice, are passed over. Throws a `FileError`. */
function parseSyntax(text, dialect) {
    return (0,guard/* guarded */.Nj)(text, () => {
        let furthest = { offset: -1, cause: '' };
        // A sloppy script can use `await` as a name, and hold HTML comments.
        for (const sourceType of dialect === 'js' ? ['module', 'script'] : ['module']) {
            for (const plugins of ATTEMPTS[dialect].slice(0, sourceType === 'script' ? 1 : undefined)) {
                try {
                    return parseWith(text, sourceType, plugins);
                }
                catch (error) {
                    if (!(0,formats_data/* isRecord */.u4)(error) || typeof error.pos !== 'number')
                        throw error;
                    if (error.pos > furthest.offset)
                        furthest = { offset: error.pos, cause: causeOf(String(error.message)) };
                }
            }
        }
        throw (0,guard/* syntaxError */.Ip)(dialect === 'js' ? 'JavaScript' : 'TypeScript', furthest.cause, text, furthest.offset);
    });
}
function parseWith(text, sourceType, plugins) {
    const { program, comments } = (0,load_babel/* loadBabel */.P)().parse(text, {
        sourceType,
        plugins: [...plugins, ...PROPOSALS],
        errorRecovery: text.length <= LARGEST_RECOVERED,
        attachComment: false,
        createImportExpressions: true,
        allowAwaitOutsideFunction: sourceType === 'module',
        allowImportExportEverywhere: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true
    });
    return { program, comments: comments ?? [] };
}
const causeOf = (message) => message.replace(/\.? \(\d+:\d+\)$/, '').replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());

;// CONCATENATED MODULE: ./src/npm/scanner/blocks.ts
// Splits a source file into the code and styles in it.



const SCRIPT_EXTENSIONS = new Set(['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts']);
const STYLE_EXTENSIONS = new Set(['css', 'pcss', 'postcss', 'scss', 'sass', 'less', 'styl']);
const COMPONENT_EXTENSIONS = new Set(['vue', 'svelte', 'astro', 'mdx']);
const SOURCE_EXTENSIONS = new Set([
    ...SCRIPT_EXTENSIONS,
    ...COMPONENT_EXTENSIONS,
    ...STYLE_EXTENSIONS
]);
const isStylesheet = (file) => STYLE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(file));
function blocksOf(text, file) {
    const extension = (0,text_paths/* extensionOf */.je)(file);
    if (SCRIPT_EXTENSIONS.has(extension))
        return [{ code: text, offset: 0, dialect: dialectOf(file) }];
    if (STYLE_EXTENSIONS.has(extension))
        return [{ code: text, offset: 0, language: extension }];
    if (extension === 'mdx')
        return moduleParagraphs(withoutFences(text));
    if (extension === 'md')
        return [...moduleParagraphs(withoutFences(text)), ...blocks_elements(withoutFences(text), 0, 'md')];
    if (extension === '') {
        const runsTypeScript = /^#!.*\b(?:tsx|ts-node|bun|deno)\b/.test(text);
        return [{ code: text, offset: 0, dialect: runsTypeScript ? 'ts' : 'js' }];
    }
    const matter = extension === 'astro' ? frontMatter(text) : undefined;
    const blocks = blocks_elements(text, matter ? matter.offset + matter.code.length : 0, extension);
    if (matter)
        blocks.unshift(matter);
    // Each look outside a block reads the whole file.
    for (const block of blocks)
        if ('dialect' in block)
            block.isUsedOutside = blocks.length > 50 ? () => true : namesOutside(text, block);
    return blocks;
}
function frontMatter(text) {
    const offset = /^\s*(?:<!--[^]*?-->\s*)?---/.exec(text)?.[0].length;
    const end = offset === undefined ? -1 : text.indexOf('\n---', offset);
    return offset === undefined || end < 0 ? undefined : { code: text.slice(offset, end), offset, dialect: 'ts' };
}
/** Templates also spell `MyButton` as `my-button`, `vFocus` as `v-focus` and a store `page` as `$page`. */
function namesOutside(text, { code, offset }) {
    const plain = (name) => name.replace(/[$-]/g, '').toLowerCase();
    const names = (0,collections/* lazy */.RZ)(() => {
        const outside = `${text.slice(0, offset)} ${text.slice(offset + code.length)}`;
        return new Set([...(outside.match(/[\w$-]+/g) ?? []), ...(outside.match(/\w+/g) ?? []), ...(code.match(/\$\w+/g) ?? [])].map(plain));
    });
    return (name) => names().has(plain(name));
}
const ATTRIBUTES = /(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^<>"']){0,2000}>/y;
/** The `script` and `style` elements of markup. */
function blocks_elements(text, from, extension) {
    const blocks = [];
    // In a Vue file they stand at the start of a line or follow another block; others are part of the template.
    const opening = extension === 'vue'
        ? /<!--|(?<=^[ \t]{0,16}|<\/(?:template|script|style)>[ \t]{0,16}|-->)<(script|style)(?=[\s>])/gim
        : /<!--|<(script|style)(?=[\s>])/g;
    opening.lastIndex = from;
    for (let open = opening.exec(text); open; open = opening.exec(text)) {
        const tag = open[1]?.toLowerCase();
        const start = (ATTRIBUTES.lastIndex = opening.lastIndex);
        const attributes = tag === undefined ? '' : ATTRIBUTES.exec(text)?.[0];
        if (attributes === undefined || /["'`]/.test(text[open.index - 1] ?? ''))
            continue;
        const offset = start + attributes.length;
        const closing = new RegExp(tag === undefined ? '-->' : `</${tag}`, 'gi');
        closing.lastIndex = offset;
        const end = attributes.endsWith('/>') ? offset : (closing.exec(text)?.index ?? text.length);
        opening.lastIndex = end;
        if (tag === undefined)
            continue;
        const source = attribute(attributes, 'src');
        if (source !== undefined && (extension === 'vue' || source.includes('node_modules/') || source.startsWith('.')))
            blocks.push({ specifier: source, offset: start + attributes.indexOf(source) });
        const code = text.slice(offset, end);
        const dialect = tag === 'script' ? scriptDialect(attributes, extension) : undefined;
        if (dialect)
            blocks.push({ code, offset, dialect });
        else if (tag === 'style')
            blocks.push({ code, offset, language: attribute(attributes, 'lang') ?? 'css' });
    }
    return blocks;
}
const attribute = (attributes, name) => new RegExp(`\\s${name}\\s*=\\s*["']?([^\\s"'>]+)`, 'i').exec(attributes)?.[1];
/** Nothing for data, other languages, and what Astro sends to the browser as it is. */
function scriptDialect(attributes, extension) {
    if (extension === 'astro')
        return /^\s*>$/.test(attributes) ? 'ts' : undefined;
    const language = (attribute(attributes, 'lang') ?? attribute(attributes, 'type') ?? 'js').toLowerCase();
    if (language === 'tsx')
        return 'tsx';
    if (/^ts$|typescript$/.test(language))
        return 'ts';
    return /^(?:jsx?|module)$|(?:javascript|babel)$/.test(language) ? 'js' : undefined;
}
/** Markdown with spaces in place of its front matter, code fences and comments. */
function withoutFences(text) {
    let closing;
    const lines = text.split('\n').map((line, index) => {
        if (closing) {
            if (closing.test(line))
                closing = undefined;
            return ' '.repeat(line.length);
        }
        const fence = /^[\s>*+\d.-]*(`{3,99}(?=[^`]*$)|~{3,99})/.exec(line)?.[1];
        if (fence !== undefined)
            closing = new RegExp(`^[\\s>]*${fence}${fence.charAt(0)}*\\s*$`);
        else if (index === 0 && line.trimEnd() === '---')
            closing = /^---\s*$/;
        else if (line.startsWith('{/*') && !line.includes('*/'))
            closing = /\*\//;
        else if (line.startsWith('<!--') && !line.includes('-->'))
            closing = /-->/;
        return closing ? ' '.repeat(line.length) : line;
    });
    return lines.join('\n');
}
const MODULE_START = /^(?:import\s+(?:[{*'"]|[\w$]+\s*,\s*[{*]|[\w$]+\s+from\s*['"])|export\s+[{*])/;
/** In MDX, code is a paragraph that opens with `import` or `export`. */
function moduleParagraphs(text) {
    const blocks = [];
    const opening = /(?<=^|\n[ \t]{0,999}\n|^[ \t]{0,999}\n|(?:^|\n)#.{0,200}\n)(?:import|export)\s/g;
    for (let open = opening.exec(text); open; open = opening.exec(text)) {
        // A blank line ends it, unless indented or closing lines go on after it.
        const blank = /\n[ \t]*\n(?![ \t]+\S|[})\]])/g;
        blank.lastIndex = open.index;
        opening.lastIndex = blank.exec(text)?.index ?? text.length;
        const code = text.slice(open.index, opening.lastIndex);
        if (MODULE_START.test(code) || /^export\s+(?:const|let|var|function|async|class|default)\b/.test(code))
            blocks.push({ code, offset: open.index, dialect: 'js' });
    }
    return blocks;
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
;// CONCATENATED MODULE: ./src/npm/known/environments.ts

const VITEST_BUILT_IN = new Map([
    ['jsdom', 'jsdom'],
    ['happy-dom', 'happy-dom'],
    ['edge-runtime', '@edge-runtime/vm']
]);
/** What a test runner loads for the name of an environment. Nothing when it is built in, local or ambiguous. */
function environmentSpecifier(runner, name) {
    if (name === 'node' || name === 'jest-environment-node' || (0,npm_names/* isPath */.uf)(name) || name.startsWith('<'))
        return undefined;
    if (runner === 'vitest')
        return VITEST_BUILT_IN.get(name);
    if (name === 'jsdom')
        return 'jest-environment-jsdom';
    return /^@|^jest-environment-/.test(name) ? name : undefined;
}

;// CONCATENATED MODULE: ./src/npm/scanner/comments.ts
// The comments that a compiler acts on. Any other is prose.

const REFERENCE = /^\/\/\/\s*<reference\s[^>]*?\b(?:types|path)\s*=\s*(?=["']([^"']+)["'])/;
const PRAGMA = /(?:^\/[/*]|\n)[ \t*]*@jsxImportSource[ \t]+(?=([\w@./-]+))/;
const ENVIRONMENT = /@(jest|vitest)-environment[ \t]+(?=([\w@./-]+))/;
const IMPORT_TAG = /@import\s[^@'"]{0,2000}?\bfrom\s*(?=['"]([^'"\n]+)['"])/g;
const TYPE_TAG = /@(?:type|typedef|param|arg|argument|returns?|prop|property|template|satisfies|extends|augments|implements|this|throws|enum|yields?|const|var|member)[\s*]*\{/g;
const IMPORT_TYPE = /\bimport\(\s*(?=['"]([^'"\n]+)['"]\s*[,)])/g;
/** Takes a comment with its delimiters. */
function readComment(comment, offset, dialect, found) {
    if (!comment.includes('@') && !comment.startsWith('///'))
        return;
    const endOf = (match) => offset + match.index + match[0].length;
    const reference = REFERENCE.exec(comment);
    if (reference?.[1] !== undefined) {
        const isTypes = /types\s*=\s*$/.test(reference[0]);
        if (isTypes || reference[1].includes('node_modules/'))
            found.add(reference[1], endOf(reference), 'type', 'reference');
    }
    const pragma = comment.includes('@jsxImportSource') ? PRAGMA.exec(comment) : null;
    if (pragma?.[1] !== undefined)
        found.add(pragma[1], endOf(pragma), 'required', 'pragma');
    const environment = comment.includes('-environment') ? ENVIRONMENT.exec(comment) : null;
    const provider = environment && environmentSpecifier(environment[1] ?? '', environment[2] ?? '');
    if (provider)
        found.add(provider, endOf(environment), 'required', 'environment');
    // TypeScript reads JSDoc types in JavaScript files only.
    if (dialect !== 'js' || !comment.startsWith('/**') || !comment.includes('import'))
        return;
    for (const tag of comment.matchAll(IMPORT_TAG))
        found.add(tag[1] ?? '', endOf(tag), 'type');
    let end = 0;
    for (const { index } of comment.matchAll(TYPE_TAG)) {
        if (index < end)
            continue;
        end = endOfBraces(comment, index);
        for (const type of comment.slice(index, end).matchAll(IMPORT_TYPE))
            found.add(type[1] ?? '', index + endOf(type), 'type');
    }
}
function endOfBraces(text, from) {
    for (let index = from, depth = 0; index < text.length; index++) {
        if (text[index] === '{')
            depth++;
        else if (text[index] === '}' && --depth === 0)
            return index;
    }
    return text.length;
}

;// CONCATENATED MODULE: ./src/npm/scanner/head.ts
// Most files import only in their first statements, and only in the plainest forms. There no string, template or
// JSX can be open, so a strict subset of the grammar reads them exactly as Babel does, in a fraction of the time.

const NAME = String.raw `[\w$]+`;
const STRING = String.raw `(?:'([^'\\\n]*)'|"([^"\\\n]*)")`;
const BRACES = String.raw `\{[\w$\s,]*(?://.*\n[\w$\s,]*){0,20}\}`;
const BINDINGS = String.raw `(?:${BRACES}|\*(?: as ${NAME})?)`;
/** Each ends with its specifier. */
const DECLARATION = new RegExp(String.raw `(import|export) (?:(type |typeof )?(${BINDINGS}|${NAME}(?:, ${BINDINGS})?)\s+from )?${STRING}`, 'y');
const REQUIRE = new RegExp(String.raw `(?:(?:const |let |var |,\s*)?(?:[\w$.]+|\{[\w$\s,:]*\}) += )?require\(${STRING}(?=\))`, 'y');
const AFTER_REQUIRE = /\)(?:\.(?!require)[\w$]+|\((?:'[\w:.-]*'|"[\w:.-]*")?\)){0,8}/y;
const DIRECTIVE = /'use [\w ]+'|"use [\w ]+"/y;
const GAP = /[\s;]*/y;
const LINE = /.*/y;
function matchAt(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.exec(text);
}
/** Where a sticky pattern ends, or the same offset if it does not match. */
function skip(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : offset;
}
/** Reads the comments and plain imports that code starts with, and returns where they end. */
function readHead(code, dialect, found, isValue) {
    let offset = code.startsWith('#!') ? skip(LINE, code, 0) : 0;
    for (;;) {
        offset = skip(GAP, code, offset);
        const end = code[offset] === '/' ? comment(code, offset, dialect, found) : statement(code, offset, dialect, found, isValue);
        if (end === offset)
            return offset;
        offset = end;
    }
}
function comment(code, offset, dialect, found) {
    const close = code[offset + 1] === '*' ? code.indexOf('*/', offset + 2) : -1;
    const end = code[offset + 1] === '/' ? skip(LINE, code, offset) : close < 0 ? offset : close + 2;
    readComment(code.slice(offset, end), offset, dialect, found);
    return end;
}
function statement(code, offset, dialect, found, isValue) {
    const declaration = matchAt(DECLARATION, code, offset);
    if (declaration) {
        const end = DECLARATION.lastIndex;
        const bindings = declaration[3];
        const specifier = declaration[4] ?? declaration[5] ?? '';
        const isType = dialect === 'dts' || declaration[2] !== undefined || (bindings !== undefined && allTypes(bindings));
        const isErasable = !isType && dialect !== 'js' && declaration[1] === 'import' && bindings !== undefined && !isValue?.(bindings);
        found.add(specifier, end - specifier.length - 2, isType ? 'type' : 'required', isErasable ? 'erasable' : 'module');
        return end;
    }
    const call = matchAt(REQUIRE, code, offset);
    if (!call)
        return skip(DIRECTIVE, code, offset);
    const end = REQUIRE.lastIndex;
    const specifier = call[1] ?? call[2] ?? '';
    found.add(specifier, end - specifier.length - 2, 'required');
    return skip(AFTER_REQUIRE, code, end);
}
/** `{ type A, type B as C }`, but not `{ type as kind }`. */
function allTypes(bindings) {
    if (!bindings.startsWith('{') || !bindings.includes('type'))
        return false;
    const names = bindings
        .replace(/\/\/.*/g, '')
        .slice(1, -1)
        .split(',')
        .map((name) => name.trim())
        .filter((name) => name !== '');
    return names.length > 0 && names.every((name) => /^type(?:of)?\s+\S+(?:\s+as\s+\S+)?$/.test(name));
}

;// CONCATENATED MODULE: ./src/npm/scanner/outline.ts

const MARK = /["'`/{}]/g;
/** The second half of `<<` opens no tag. In a sloppy script `-->` can start a comment. */
const MARK_OR_TAG = /["'`/{}]|<(?<![^<]<<)(?=[A-Za-z_$>!])|--(?<![\w$]--)>/g;
const SINGLE_QUOTED = /'[^'\\\n]*(?:\\[^][^'\\\n]*){0,999}'/y;
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*){0,999}"/y;
const TEMPLATE_MARK = /[`\\]|\$\{/g;
const REG_EXP = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,999}\]){1,999}\//y;
const outline_LINE = /.*/y;
const NO_SLASH_IN_LINE = /\/[^/\n]{0,1000}\n/y;
const BEFORE_EXPRESSION = /(?<![\w$.#])(?:return|typeof|instanceof|in|new|delete|void|throw|case|do|else|default|extends)$/;
const NAME_OR_KEYWORD = /(?<![\w$.#])(?:of|yield|await)$/;
/** Nothing for JSX, a slash that could be read two ways, or unbalanced code. */
function outlineOf(code, dialect) {
    const outline = { braces: [], texts: [], comments: [] };
    const open = [];
    const marks = dialect === 'ts' || dialect === 'dts' ? MARK : MARK_OR_TAG;
    marks.lastIndex = code.startsWith('#!') ? skip(outline_LINE, code, 0) : 0;
    for (let mark = marks.exec(code); mark; mark = marks.exec(code)) {
        const start = mark.index;
        const char = code[start];
        let end = start;
        if (char === '{') {
            const pair = { start, end };
            outline.braces.push(pair);
            open.push(pair);
            continue;
        }
        else if (char === '}' || char === '`') {
            const closed = char === '}' ? open.pop() : 'template';
            if (closed === undefined)
                return undefined;
            if (closed !== 'template') {
                closed.end = start + 1;
                continue;
            }
            end = endOfTemplateText(code, start);
            if (code[end - 1] === '{')
                open.push('template');
        }
        else if (char === "'" || char === '"')
            end = skip(char === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED, code, start);
        else if (char === '/' && (code[start + 1] === '/' || code[start + 1] === '*')) {
            end = code[start + 1] === '/' ? skip(outline_LINE, code, start) : endOfBlockComment(code, start);
            outline.comments.push({ start, end });
        }
        else if (char !== '-') {
            const expected = expectedAt(code, start, outline);
            if (expected === 'operator')
                continue;
            if (char === '<')
                return undefined;
            if (expected === 'operand')
                end = skip(REG_EXP, code, start);
            // A regular expression would have to close on its line.
            else if (skip(NO_SLASH_IN_LINE, code, start) > start)
                continue;
        }
        if (end === start)
            return undefined;
        outline.texts.push({ start, end });
        marks.lastIndex = end;
    }
    return open.length === 0 ? outline : undefined;
}
/** The matches of a global pattern that start outside comments and literals. */
function matchesInCode(pattern, code, { texts }, from = 0) {
    const matches = [];
    let next = 0;
    pattern.lastIndex = from;
    for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
        while ((texts[next]?.end ?? Infinity) <= match.index)
            next++;
        const text = texts[next];
        if (text && text.start <= match.index)
            pattern.lastIndex = text.end;
        else
            matches.push(match);
    }
    return matches;
}
function endOfBlockComment(code, start) {
    const close = code.indexOf('*/', start + 2);
    return close < 0 ? start : close + 2;
}
/** Past the closing backtick or the next `${`. The same offset if there is neither. */
function endOfTemplateText(code, start) {
    TEMPLATE_MARK.lastIndex = start + 1;
    for (let mark = TEMPLATE_MARK.exec(code); mark; mark = TEMPLATE_MARK.exec(code)) {
        if (mark[0] !== '\\')
            return TEMPLATE_MARK.lastIndex;
        TEMPLATE_MARK.lastIndex++;
    }
    return start;
}
/** What the token before an offset calls for, if that token alone can tell. */
function expectedAt(code, offset, { comments, texts }) {
    let end = offset;
    for (let index = comments.length - 1; end > 0;) {
        const comment = comments[index];
        if (comment?.end === end)
            [end, index] = [comment.start, index - 1];
        else if (/\s/.test(code.charAt(end - 1)))
            end--;
        else
            break;
    }
    const before = code.slice(Math.max(0, end - 12), end);
    if (BEFORE_EXPRESSION.test(before))
        return 'operand';
    if (before.endsWith(')') && /^ ?$/.test(code.slice(end, offset)))
        return closesOperand(code, end, texts) ? 'operator' : undefined;
    if (NAME_OR_KEYWORD.test(before) || /(?:[)}/]|[^=]>|\+\+|--|[\w$)\]!]!|[^\0-~])$/.test(before))
        return undefined;
    // After a line break, an import or a type can have ended without a semicolon.
    if (/[\w$\]'"`]$|\d\.$/.test(before))
        return code.slice(end, offset).includes('\n') ? undefined : 'operator';
    return before.endsWith('<') ? undefined : 'operand';
}
const FARTHEST_PARENTHESIS = 500;
/** A statement follows their parentheses. A comment or a wider gap may hide one of them. */
const BEFORE_CONDITION = /\b(?:if|while|for|with|await) ?$|\s\s$|(?:[^ -~]|\*\/) ?$/;
/** Whether the parentheses that end here are known to hold no condition. */
function closesOperand(code, end, texts) {
    let last = texts.length - 1;
    for (let at = end - 1, depth = 0; at > end - FARTHEST_PARENTHESIS; at--) {
        const text = texts[last];
        if (text?.end === at + 1)
            [at, last] = [text.start, last - 1];
        else if (code[at] === ')')
            depth++;
        else if (code[at] === '(' && --depth === 0)
            return !BEFORE_CONDITION.test(code.slice(Math.max(0, at - 8), at));
    }
    return false;
}

;// CONCATENATED MODULE: ./src/npm/scanner/calls.ts
// A name that is plainly called is a value, so TypeScript keeps its import. Seeing that takes no parser.


/** `new A(`, `= a(`, `@A(` and `a.b(`. A bare `a(` may be a method's signature. */
const CALLEE = /\((?<=(?:\b(?:new|await|return) |=>? |\s@)([\w$]{1,80})\(|(?:[^.\s/]\s{1,80}|[(!])([\w$]{1,80})(?:\.[\w$]{1,80}){1,4}\()/g;
/** Whether the code calls any of the names that an import's bindings, such as `a, { b as c }`, bring in. */
function callTest(code, outline) {
    const called = (0,collections/* lazy */.RZ)(() => new Set(matchesInCode(CALLEE, code, outline).map(([, name, object]) => name ?? object)));
    return (bindings) => bindings
        .replace(/\/\/.*/g, '')
        .split(/[{},]/)
        .map((binding) => binding.trim().split(/\s+/))
        .some((words) => words[0] !== 'type' && called().has(words.at(-1)));
}

// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/text/position.ts
var position = __webpack_require__(9956);
;// CONCATENATED MODULE: ./src/npm/scanner/imports.ts



const isLocalPath = (specifier) => (0,npm_names/* isPath */.uf)(specifier) && !specifier.includes('node_modules');
/** Gathers the imports of a file, one block of code at a time. */
class Collector {
    imports = [];
    paths = [];
    guardedPaths = [];
    /** Where the current block starts in the file. Offsets count from there. */
    base = 0;
    positionInFile;
    constructor(text) {
        this.positionInFile = (0,position/* positionsIn */.YH)(text);
    }
    positionAt(offset) {
        return this.positionInFile(this.base + offset);
    }
    add(specifier, offset, strength, form = 'module') {
        if (isLocalPath(specifier)) {
            const paths = strength === 'required' ? this.paths : this.guardedPaths;
            if (strength !== 'type' && form !== 'start')
                paths.push((0,strings/* detach */.Yo)(specifier));
        }
        else if (specifier !== '') {
            const { line, column } = this.positionAt(offset);
            this.imports.push({ specifier: (0,strings/* detach */.Yo)(specifier), strength, form, line, column });
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/scanner/leads.ts
// Every place below a file's head that looks like an import. It may lie in a comment or a string: only a parser can
// tell. What matters is that no import is passed over, so a file without leads need not be parsed.



/** Each keyword holds one of these. `indexOf` finds a part that opens with a rare letter far faster than a pattern does. */
const KEYWORD_PARTS = ['mport', 'quire', 'from'];
const KEYWORD = /(?:mport|mportSource|quire|quire__|from(?=\s*["'/]))\b(?<=\b(import|from|require|__non_webpack_require__|createRequire|jsxImportSource))/y;
const leads_DIRECTIVE = /<reference\s|est-environment[ \t]/;
const TRIVIA = /\s*(?:(?:\/\*[^]{0,400}?\*\/|\/\/.{0,400}\n)\s*){0,12}/y;
const LITERAL = /['"`][^'"`\\\n]{0,1000}/y;
const RESOLVE = /(?:\.meta)?\??\.resolve\b(?:\?\.)?|\?\.(?=\s*\()/y;
const SPACED_MEMBER = /\??\.(?:(?:meta|resolve)\b(?!\.\w)|\s+(?:meta|resolve)\b|\s*\/[/*])/y;
/** The file has a `require` of its own. */
const DEFINITION = /\b(?:function|const|let|var)[\s*]+$/;
/** With `sites`, the offsets of the keywords that are code, it leaves comments and literals alone. */
function findLeads(code, from, into, sites) {
    if (!sites && (code.includes('<ref', from) || code.includes('vironm', from)))
        into.unsure ||= leads_DIRECTIVE.test(code.slice(from));
    for (const part of KEYWORD_PARTS) {
        for (let at = code.indexOf(part, from); at >= 0 && !into.unsure; at = code.indexOf(part, at + part.length)) {
            KEYWORD.lastIndex = at;
            const word = KEYWORD.exec(code)?.[1];
            if (word === undefined)
                continue;
            const start = KEYWORD.lastIndex - word.length;
            if (start >= from && sites?.has(start) !== false)
                readKeyword(code, word, start, into);
        }
    }
}
function readKeyword(code, word, start, into) {
    const next = skip(TRIVIA, code, start + word.length);
    if (word === 'createRequire' || word === 'jsxImportSource' || isComment(code, next))
        into.unsure = true;
    else if (code[next] === '"' || code[next] === "'") {
        if (word === 'from' || word === 'import')
            readLiteral(code, next, into);
    }
    else if (word === 'require' && DEFINITION.test(code.slice(Math.max(0, start - 20), start)))
        into.unsure = true;
    else if (word !== 'from')
        readCall(code, next, into);
}
const isComment = (code, offset) => code.startsWith('//', offset) || code.startsWith('/*', offset);
function readCall(code, afterWord, into) {
    const afterMember = skip(RESOLVE, code, afterWord);
    const open = skip(TRIVIA, code, afterMember);
    if (code[open] !== '(') {
        const isOddlySpelled = skip(SPACED_MEMBER, code, open) > open;
        if (code[open] === '<' || isComment(code, open) || isOddlySpelled)
            into.unsure = true;
        return;
    }
    const argument = skip(TRIVIA, code, open + 1);
    if (isComment(code, argument))
        into.unsure = true;
    else if (!/['"`]/.test(code[argument] ?? ''))
        into.computes = true;
    else {
        const end = readLiteral(code, argument, into);
        const isWhole = /[,)]/.test(code[skip(TRIVIA, code, end)] ?? '') && !code.slice(argument, end).includes('${');
        if (!isWhole && !isLocalPath(code.slice(argument + 1, end - 1)))
            into.unsure = true;
    }
}
/** Returns where the literal ends. */
function readLiteral(code, start, into) {
    const close = skip(LITERAL, code, start);
    const specifier = code.slice(start + 1, close);
    if (code[close] === code[start])
        into.leads.push((0,strings/* detach */.Yo)(specifier));
    // An escape, or a quote of another kind. A line that ends first holds no string.
    else if (code[close] !== '\n')
        into.unsure = true;
    return close + 1;
}

;// CONCATENATED MODULE: ./src/npm/scanner/hollow.ts
// Most of a file is the inside of braces in which nothing is loaded. Empty braces are valid wherever full ones are,
// so Babel can parse the file without it, and still decide what each remaining word is.




const LOAD_WORD = String.raw `\bimport\b(?!\.meta\.(?!resolve)\w)|\bfrom\s*["'/]|\brequire\b|__non_webpack_require__|createRequire`;
const LOAD_WORDS = new RegExp(LOAD_WORD, 'g');
const AFTER_NAMES = /from\b|=(?![=>])|\/[/*]/y;
/** A declaration at the start of a line, where no statement before it can still be open. */
const hollow_DECLARATION = /^(?<=[;}]\n\n?)(?:export|declare|interface|(?:abstract )?class|(?:async )?function|const|type(?= \w)) |^(?<=\*\/\n|\n\n)(?:export|declare|interface) /gm;
const VARIABLE = /\b(?:const|let|var)\b/;
/** Offsets of the words, outside comments and literals, that can take part in a load. */
function sitesIn(code, outline, from, loaders = []) {
    const pattern = loaders.length === 0 ? LOAD_WORDS : new RegExp([LOAD_WORD, ...loaders.map(strings/* escapeRegExp */.Nt)].join('|'), 'g');
    return matchesInCode(pattern, code, outline, from).map(({ index }) => index);
}
/** The code with blanks for the declarations and the insides of braces that hold no site, so that every offset stays as it is. */
function hollowed(code, outline, sites) {
    const parts = [];
    let copied = 0;
    let next = 0;
    for (const { start, end } of outline.braces) {
        if (start < copied)
            continue;
        while ((sites[next] ?? Infinity) < start)
            next++;
        if ((sites[next] ?? Infinity) < end || listsNames(code, end))
            continue;
        parts.push(code.slice(copied, start + 1), blank(end - start - 2));
        copied = end - 1;
    }
    return withoutIdleDeclarations(parts.join('') + code.slice(copied), outline, sites);
}
/** Variables stay, since a computed name is traced to them. */
function withoutIdleDeclarations(hollow, outline, sites) {
    let brace = 0;
    const isAtTop = (offset) => {
        while ((outline.braces[brace]?.end ?? Infinity) <= offset)
            brace++;
        return (outline.braces[brace]?.start ?? Infinity) > offset;
    };
    const starts = matchesInCode(hollow_DECLARATION, hollow, outline)
        .map(({ index }) => index)
        .filter(isAtTop);
    let next = 0;
    const parts = starts.map((start, index) => {
        const part = hollow.slice(start, starts[index + 1]);
        while ((sites[next] ?? Infinity) < start)
            next++;
        return (sites[next] ?? Infinity) < start + part.length || VARIABLE.test(part) ? part : blank(part.length);
    });
    return hollow.slice(0, starts[0]) + parts.join('');
}
/** Babel steps through spaces one by one, but jumps to the end of a comment. */
const blank = (length) => (length < 40 ? ' '.repeat(length) : `/*${' '.repeat(length - 4)}*/`);
/** Whether braces that end here may list the names of an import or a variable. */
function listsNames(code, end) {
    const next = skip(TRIVIA, code, end);
    return skip(AFTER_NAMES, code, next) > next;
}

;// CONCATENATED MODULE: ./src/npm/scanner/walk.ts
/** The last child goes first, so that they come off the stack in order. */
function pushChildren(stack, node) {
    const values = Object.values(node);
    while (values.length > 0) {
        const value = values.pop();
        if (typeof value !== 'object' || value === null)
            continue;
        if ('type' in value)
            stack.push(value);
        else if (Array.isArray(value))
            for (const item of value)
                values.push(item);
    }
}
const TELLING_ANCESTORS = 100;
/** The outermost and the innermost. Searching all of them from each link of a long chain would take quadratic time. */
const abridged = (ancestors) => ancestors.length > 2 * TELLING_ANCESTORS
    ? [...ancestors.slice(0, TELLING_ANCESTORS), ...ancestors.slice(-TELLING_ANCESTORS)]
    : ancestors;
/** Visits each node before its children. It keeps its own stack, as a long chain of operators makes a deep tree. */
function walk(root, visit) {
    const ancestors = [];
    const pending = [root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
        if (node === 'leave')
            ancestors.pop();
        else if (visit(node, ancestors) !== false) {
            ancestors.push(node);
            pending.push('leave');
            pushChildren(pending, node);
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/scanner/loaders.ts


const isCall = (node) => node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
const isModuleApi = (specifier) => specifier === 'module' || specifier === 'node:module';
/** `a.b.c` for a plain chain of names, with `()` for a call in it. */
function pathOf(node, depth = 0) {
    if (depth > 3 || node.extra?.parenthesized === true)
        return undefined;
    if (node.type === 'Identifier')
        return node.name;
    if (node.type === 'MetaProperty')
        return `${node.meta.name}.${node.property.name}`;
    if (isCall(node))
        return `${pathOf(node.callee, depth + 1) ?? '?'}()`;
    if ((node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') || node.computed)
        return undefined;
    return `${pathOf(node.object, depth + 1) ?? '?'}.${pathOf(node.property, depth + 1) ?? '?'}`;
}
function namesIn(pattern) {
    const names = [];
    walk(pattern, (node, ancestors) => {
        const parent = ancestors.at(-1);
        if (parent?.type === 'AssignmentPattern' && parent.right === node)
            return false;
        if (parent?.type === 'ObjectProperty' && parent.value !== node)
            return false;
        if (node.type === 'Identifier')
            names.push(node.name);
        return node.type !== 'Identifier';
    });
    return names;
}
class Loaders {
    factories = new Set(['createRequire']);
    made = new Set();
    registrars = new Set();
    shadows = new Map();
    constructor(program, code) {
        if (/createRequire|['"](?:node:)?module['"]/.test(code)) {
            walk(program, (node) => {
                this.learn(node);
            });
        }
    }
    /** How surely a call loads its first argument. Nothing if it is no loader's. */
    strengthOf(call, ancestors) {
        const path = pathOf(call.callee);
        if (path === undefined)
            return undefined;
        if (path === 'import.meta.resolve' || this.registrars.has(path))
            return 'required';
        const loader = path.replace(/\.resolve$/, '');
        // These look from somewhere else than the file.
        if (loader === 'require.main.require' || loader === '__non_webpack_require__')
            return 'possible';
        const strength = loader !== path && call.arguments.length > 1 ? 'possible' : 'required';
        if (loader === 'module.require')
            return strength;
        if (loader === 'require') {
            const index = ancestors.findLastIndex((scope) => (0,collections/* getOrSet */.IO)(this.shadows, scope, () => this.shadowsRequire(scope)));
            const caller = ancestors[index - 1];
            return index < 0 ? strength : isCall(caller) && pathOf(caller.callee) === 'define' ? 'possible' : undefined;
        }
        return this.made.has(loader) || this.isFactoryCall(loader) ? strength : undefined;
    }
    /** The names that the file gives to loaders and to what makes them. */
    otherNames() {
        const names = [...this.factories, ...this.made, ...this.registrars].map((path) => path.replace(/.*\./, ''));
        return [...new Set(names)].filter((name) => name !== 'require' && name !== 'createRequire');
    }
    isFactoryCall(path) {
        return path?.endsWith('()') === true && this.factories.has(path.slice(path.lastIndexOf('.') + 1, -2));
    }
    learn(node) {
        if (node.type === 'ImportDeclaration' && isModuleApi(node.source.value)) {
            for (const binding of node.specifiers) {
                const imported = binding.type === 'ImportSpecifier' ? pathOf(binding.imported) : undefined;
                if (imported === 'createRequire')
                    this.factories.add(binding.local.name);
                else if (imported === 'register')
                    this.registrars.add(binding.local.name);
                else
                    this.registrars.add(`${binding.local.name}.register`);
            }
        }
        else if (node.type === 'VariableDeclarator' && isCall(node.init)) {
            const [argument] = node.init.arguments;
            if (this.isFactoryCall(pathOf(node.init)))
                for (const name of namesIn(node.id))
                    this.made.add(name);
            else if (pathOf(node.init) === 'require()' && argument?.type === 'StringLiteral' && isModuleApi(argument.value)) {
                if (node.id.type === 'Identifier')
                    this.registrars.add(`${node.id.name}.register`);
                else if (namesIn(node.id).includes('register'))
                    this.registrars.add('register');
            }
        }
    }
    shadowsRequire(scope) {
        if ('params' in scope && scope.params.some((parameter) => namesIn(parameter).includes('require')))
            return true;
        if (scope.type !== 'BlockStatement' && scope.type !== 'Program')
            return false;
        return scope.body.some((statement) => {
            const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
            if (declared?.type === 'FunctionDeclaration')
                return declared.id?.name === 'require';
            if (declared?.type !== 'VariableDeclaration')
                return false;
            // A `require` that comes from elsewhere is a real one, handed over or made by a helper.
            return declared.declarations.some(({ id, init }) => pathOf(id) === 'require' && init?.type.endsWith('FunctionExpression') === true);
        });
    }
}

;// CONCATENATED MODULE: ./src/npm/scanner/styles.ts
const styles_STRING = String.raw `"[^"\n]*"?|'[^'\n]*'?`;
const RULE = String.raw `@(?:import|use|forward|require|plugin|reference|config|source)\b|\bmeta\.load-css\(`;
const COMPOSES = String.raw `(?:\bcomposes\s{0,9}:|@value\s)[^;{}'"]{1,200}?\sfrom\b`;
const tokens = (comments) => new RegExp(String.raw `(${RULE}|${COMPOSES})|\burl\(\s*(?:["']|[^\s)]*)|\/\*[^]*?(?:\*\/|$)|${styles_STRING}${comments}`, 'gi');
const CSS_TOKEN = tokens('');
const PREPROCESSOR_TOKEN = tokens(String.raw `|\/\/.*`);
/** After Less's options, a string or `url()`, or the bare word that indented Sass allows. */
const TARGET = /(\s*(?:\([\w\s,]{1,80}\)\s*)?(?:url\(\s*)?)(?:["']([^"'\n]*)["']|([\w~@./-][^\s;,)'"]*))(\s*,)?/iy;
const URL_TARGET = /(url\(\s*)["']?([^\s"')]*)["']?/iy;
function readStyles(code, language, found) {
    const pattern = language === 'css' ? CSS_TOKEN : PREPROCESSOR_TOKEN;
    pattern.lastIndex = 0;
    for (let token = pattern.exec(code); token; token = pattern.exec(code)) {
        const rule = token[1]?.toLowerCase();
        if (rule !== undefined)
            pattern.lastIndex = readTargets(code, pattern.lastIndex, rule, found);
        else if (/^url/i.test(token[0]))
            pattern.lastIndex = readUrl(code, token.index, found);
    }
}
/** Returns where they end. */
function readTargets(code, from, rule, found) {
    let end = from;
    TARGET.lastIndex = from;
    for (let target = TARGET.exec(code); target; target = TARGET.exec(code)) {
        const [, lead = '', quoted, bare, comma] = target;
        const specifier = quoted ?? (rule === '@import' ? bare : undefined) ?? '';
        const isFixed = !/[#@]\{/.test(specifier);
        if (isFixed)
            found.add(specifier, end + lead.length, rule === '@source' ? 'possible' : 'required', 'style');
        end = TARGET.lastIndex;
        if (comma === undefined || rule !== '@import')
            break;
    }
    return end;
}
/** A font or image, which bundlers also look for in packages. Returns where its address ends. */
function readUrl(code, start, found) {
    URL_TARGET.lastIndex = start;
    const [whole = 'url(', lead = '', address = ''] = URL_TARGET.exec(code) ?? [];
    if (/^[~@\w][\w.@-]*\/|node_modules\//.test(address))
        found.add(address, start + lead.length, 'possible', 'style');
    // A quoted address with spaces in it, such as inline SVG, ends at its own quote.
    const quote = code[start + lead.length] ?? '';
    const close = /["']/.test(quote) ? code.indexOf(quote, start + lead.length + 1) : -1;
    return close < 0 ? start + whole.length : close + 1;
}

;// CONCATENATED MODULE: ./src/npm/scanner/bindings.ts

const TYPE_SYNTAX = new Set([
    ...['TSTypeAnnotation', 'TSTypeParameterInstantiation', 'TSTypeParameterDeclaration', 'TSInterfaceDeclaration'],
    ...['TSTypeAliasDeclaration', 'TSExpressionWithTypeArguments', 'TSDeclareFunction', 'TSDeclareMethod'],
    ...['TSTypeReference', 'TSTypeQuery', 'TSTypeLiteral', 'TSFunctionType', 'TSConstructorType', 'TSMappedType']
]);
/** Scopes are not told apart: a local value of the same name keeps the import, which errs towards `required`. */
function nameUsageIn(program) {
    const usage = { values: new Set(), metadata: new Set() };
    walk(program, (node, ancestors) => {
        if (node.type === 'TSTypeAnnotation' && isDecoratedSignature(ancestors)) {
            walk(node, (part) => {
                if (part.type === 'Identifier')
                    usage.metadata.add(part.name);
            });
        }
        if (isErased(node))
            return false;
        if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
            for (const factory of ['React', 'h', 'Fragment', 'jsx'])
                usage.values.add(factory);
        }
        else if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isLabel(node, ancestors.at(-1))) {
            usage.values.add(node.name);
        }
        return true;
    });
    return usage;
}
function isErased(node) {
    if (node.type === 'ImportDeclaration' || TYPE_SYNTAX.has(node.type))
        return true;
    if (node.type === 'TSImportEqualsDeclaration')
        return node.moduleReference.type === 'TSExternalModuleReference';
    if (node.type === 'ExportNamedDeclaration' && node.source)
        return true;
    return ('exportKind' in node && node.exportKind === 'type') || ('declare' in node && node.declare === true);
}
/** The name of a property or attribute, which refers to no binding. */
function isLabel(name, parent) {
    if (!parent || ('computed' in parent && parent.computed))
        return false;
    if (parent.type === 'JSXAttribute')
        return true;
    if (parent.type === 'TSQualifiedName')
        return parent.right === name;
    return ('property' in parent && parent.property === name) || ('key' in parent && parent.key === name);
}
const isDecorated = (node) => 'decorators' in node && (node.decorators?.length ?? 0) > 0;
/** The annotation of a member, or of a parameter, where either of them or the class has a decorator. */
function isDecoratedSignature(ancestors) {
    const nearest = ancestors.slice(-5);
    return nearest.some((node) => node.type === 'ClassBody') && nearest.some(isDecorated);
}

;// CONCATENATED MODULE: ./src/npm/scanner/computed.ts


/** The literal that an expression opens with. */
function fixedStartOf(expression) {
    let whole = true;
    for (let node = expression; node.extra?.parenthesized !== true;) {
        if (node.type === 'StringLiteral')
            return { text: node.value, whole };
        if (node.type === 'TemplateLiteral')
            return { text: node.quasis[0]?.value.cooked ?? '', whole: whole && node.expressions.length === 0 };
        if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
            node = node.expression;
        else if (node.type === 'BinaryExpression' && node.operator === '+')
            [node, whole] = [node.left, false];
        else
            break;
    }
    return undefined;
}
const PATH_WORD = /path|file|dir|folder|url|href|resolve|join|root|cwd|entry|\.[cm]?[jt]s(?:on)?['"`]|['"`}]\.{0,2}\//i;
/** The start of the package name that an expression may give. Nothing if it gives a path, or one of some listed names. */
function prefixOf(node, ancestors, code, depth = 0) {
    const start = fixedStartOf(node);
    if (start && (start.whole || start.text !== ''))
        return start.whole || /^[./]/.test(start.text) ? undefined : start.text;
    const text = code.slice(node.start ?? 0, Math.min(node.end ?? 0, (node.start ?? 0) + 200));
    if (PATH_WORD.test(text) || node.type === 'ArrayExpression' || node.type === 'ObjectExpression')
        return undefined;
    if (depth > 4)
        return '';
    const follow = (origin) => origin ? prefixOf(origin, ancestors, code, depth + 1) : '';
    if (node.type === 'ConditionalExpression')
        return follow(node.consequent) ?? follow(node.alternate);
    if (node.type === 'MemberExpression')
        return follow(node.object);
    if (node.type !== 'Identifier')
        return '';
    const origin = originOf(node.name, ancestors);
    return origin?.type === 'StringLiteral' ? (0,npm_names/* packageNameOf */.dG)(origin.value) : follow(origin);
}
/** What a variable is set to, or runs over. */
function originOf(name, ancestors) {
    const isIt = (node) => node?.type === 'Identifier' && node.name === name;
    const declaratorIn = (node) => node?.type === 'VariableDeclaration' ? node.declarations.find(({ id }) => isIt(id)) : undefined;
    for (let index = ancestors.length - 1; index >= 0; index--) {
        const [scope, above] = [ancestors[index], ancestors[index - 1]];
        if (scope?.type === 'ForOfStatement' && declaratorIn(scope.left))
            return scope.right;
        if (scope && 'params' in scope && scope.params.some(isIt))
            return isCall(above) && above.callee.type === 'MemberExpression' ? above.callee.object : undefined;
        for (const statement of scope?.type === 'BlockStatement' || scope?.type === 'Program' ? scope.body : []) {
            const declarator = declaratorIn(statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement);
            if (declarator)
                return declarator.init;
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/npm/scanner/guards.ts
const FUNCTION = /Function|Method$|^StaticBlock$/;
/** A UMD wrapper asks which module system it is in, and works under each. */
const MODULE_SYSTEM = /\btypeof\s*\(?(?:exports|module|require|define)\b/;
const PRESENCE_CHECK = /^(?:await )?[\w.]*(?:installed|available|(?:has|is|find|check)(?:package|module|dep))\w*\(['"]/i;
const guards_ENVIRONMENT = /^.*(?:env|mode)\S*\s*([!=])==?\s*['"`](\w+)['"`]$/is;
const DEV_FLAG = /(?:^|\.)_*(?:is_?)?(?:dev|development|dev_?mode|test|testing|vitest|hot)_*(?:\(\))?$/i;
const PRODUCTION_FLAG = /(?:^|\.)_*(?:is_?)?(?:prod|production|packaged)_*(?:\(\))?$/i;
/** It stands in a `try`, has its rejection handled, or is reached only in development or in one module system. */
function isGuarded(load, ancestors, code) {
    if (hasRejectionHandler(load, ancestors))
        return true;
    let child = load;
    let inSameCall = true;
    for (const node of ancestors.toReversed()) {
        if (inSameCall && node.type === 'TryStatement' && node.block === child && node.handler)
            return true;
        if (isOptionalBranch(node, child, code) || isAfterExit(node, child, code) || isTriedCallback(node, child))
            return true;
        if (FUNCTION.test(node.type))
            inSameCall = false;
        child = node;
    }
    return false;
}
/** `import('x').then(…).catch(…)` */
function hasRejectionHandler(load, ancestors) {
    let promise = load;
    for (let index = ancestors.length - 1; index > 0; index -= 2) {
        const [member, call] = [ancestors[index], ancestors[index - 1]];
        if (member?.type !== 'MemberExpression' || member.object !== promise || call?.type !== 'CallExpression')
            break;
        const method = member.property.type === 'Identifier' ? member.property.name : '';
        if (method === 'catch' || (method === 'then' && call.arguments.length > 1))
            return load.type === 'ImportExpression';
        promise = call;
    }
    return false;
}
/** `if (isProduction) return`, among the first statements of a block. */
function isAfterExit(block, child, code) {
    if (block.type !== 'BlockStatement')
        return false;
    return block.body.slice(0, 20).some((statement) => {
        if (statement.type !== 'IfStatement' || (statement.end ?? 0) > (child.start ?? 0))
            return false;
        const { start, end } = statement.consequent;
        const exits = /^\{?\s*return\b/.test(code.slice(start ?? 0, Math.min(end ?? 0, (start ?? 0) + 100)));
        return exits && isOptionalWhen(statement.test, false, code);
    });
}
/** `tryLoad(() => require('x'))` */
const isTriedCallback = (call, child) => call.type === 'CallExpression' &&
    FUNCTION.test(child.type) &&
    call.callee.type === 'Identifier' &&
    /^(?:try|attempt|safe)|optional/i.test(call.callee.name);
function isOptionalBranch(node, child, code) {
    if (node.type === 'LogicalExpression' && child === node.right)
        return isOptionalWhen(node.left, node.operator === '&&', code);
    if ((node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') || child === node.test)
        return false;
    return isOptionalWhen(node.test, child === node.consequent, code);
}
/** Whether a test with this outcome rules out production, or picks a module system. */
function isOptionalWhen(test, outcome, code) {
    const [start, end] = [test.start ?? 0, test.end ?? 0];
    if (end - start > 400)
        return false;
    if (test.type === 'UnaryExpression' && test.operator === '!')
        return isOptionalWhen(test.argument, !outcome, code);
    if (test.type === 'LogicalExpression') {
        const sides = [test.left, test.right].map((side) => isOptionalWhen(side, outcome, code));
        return (test.operator === '&&') === outcome ? sides.includes(true) : !sides.includes(false);
    }
    const text = code.slice(start, end);
    if (MODULE_SYSTEM.test(text) || (outcome && PRESENCE_CHECK.test(text)))
        return true;
    const [, sign, environment] = guards_ENVIRONMENT.exec(text.replace(/^(['"]\w+['"])\s*([!=]==?)\s*(.+)$/, '$3 $2 $1')) ?? [];
    if (environment === undefined)
        return (outcome ? DEV_FLAG : PRODUCTION_FLAG).test(text);
    return (sign === '=') === outcome ? /^(?:dev|test|local)/i.test(environment) : /^prod/i.test(environment);
}

;// CONCATENATED MODULE: ./src/npm/scanner/syntax.ts









/** The start of a computed specifier that goes past the package's name. */
const PAST_NAME = /^(?:@[^/]*\/)?[^@/][^/]*\/|^[^/]*:/;
/** Tracing a computed name searches its scopes, so it is done for no more loads of a file than this. */
const MOST_TRACED = 100;
const isTypeKind = (node) => ('importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof')) ||
    ('exportKind' in node && node.exportKind === 'type');
const isProbe = (load, code) => /^[\w$.]+\.resolve\b/.test(code.slice(load.start ?? 0, (load.start ?? 0) + 60));
function readSyntax({ program, comments }, block, found, details, erasure) {
    const { code, dialect } = block;
    const loaders = new Loaders(program, code);
    const usage = (0,collections/* lazy */.RZ)(() => nameUsageIn(program));
    /** Packages that the file has asked about before it loads them. */
    const probed = new Set();
    let computedLoads = 0;
    function addDeclaration(node, source, bindings = []) {
        const specifiers = 'specifiers' in node ? (node.specifiers ?? []) : [];
        const add = found.add.bind(found, source.value, source.start ?? 0);
        if (dialect === 'dts' || isTypeKind(node) || (specifiers.length > 0 && specifiers.every(isTypeKind)))
            add('type');
        else if (dialect === 'js' || bindings.length === 0 || (0,npm_names/* isPath */.uf)(source.value))
            add('required');
        else if (erasure === 'unjudged')
            add('required', 'erasable');
        else if (bindings.some((name) => usage().values.has(name) || block.isUsedOutside?.(name)))
            add('required');
        else
            add('type', bindings.some((name) => usage().metadata.has(name)) ? 'metadata' : 'module');
    }
    function addLoad(load, argument, ancestors, strength) {
        const start = fixedStartOf(argument);
        if (start && (start.whole || PAST_NAME.test(start.text))) {
            if (isGuarded(load, ancestors, code)) {
                strength = 'possible';
                if (isProbe(load, code))
                    probed.add((0,npm_names/* packageNameOf */.dG)(start.text));
            }
            else if (!(0,npm_names/* isPath */.uf)(start.text) && probed.has((0,npm_names/* packageNameOf */.dG)(start.text)))
                strength = 'possible';
            found.add(start.text, argument.start ?? 0, strength, start.whole ? 'module' : 'start');
            return;
        }
        const prefix = ++computedLoads > MOST_TRACED ? '' : prefixOf(argument, ancestors, code);
        if (prefix !== undefined)
            details.computed.push({ prefix: (0,strings/* detach */.Yo)(prefix), ...found.positionAt(argument.start ?? 0) });
    }
    walk(program, (node, ancestors) => {
        if (node.type === 'ImportDeclaration') {
            const isAmbient = ancestors.at(-1)?.type === 'TSModuleBlock';
            if (isAmbient)
                found.add(node.source.value, node.source.start ?? 0, 'type');
            else
                addDeclaration(node, node.source, valueBindingsOf(node));
        }
        else if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
            if (node.source)
                addDeclaration(node, node.source);
        }
        else if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
            addDeclaration(node, node.moduleReference.expression, node.isExport ? [] : [node.id.name]);
        }
        else if (node.type === 'TSImportType') {
            const argument = node.argument;
            const start = fixedStartOf(argument);
            if (start?.whole)
                found.add(start.text, argument.start ?? 0, 'type');
        }
        else if (node.type === 'ImportExpression')
            addLoad(node, node.source, abridged(ancestors), 'required');
        else if (node.type === 'JSXElement' || node.type === 'JSXFragment')
            details.jsx ??= found.positionAt(node.start ?? 0);
        else if (isCall(node) && node.arguments[0]) {
            const around = abridged(ancestors);
            const strength = loaders.strengthOf(node, around);
            if (strength)
                addLoad(node, node.arguments[0], around, strength);
        }
    });
    for (const { start = 0, end } of comments)
        readComment(code.slice(start, end), start, dialect, found);
}
const valueBindingsOf = (node) => node.specifiers.filter((binding) => !isTypeKind(binding)).map((binding) => binding.local.name);

;// CONCATENATED MODULE: ./src/npm/scanner/index.ts
// Four ways to read a source file, each slower and used on fewer files than the one before.














/** Reads the imports at the head of the file, and notes what looks like one below. */
const skim = (text, file) => skimWith(text, file, skimBlock);
/** A skim that tells code from comments and literals, so it has fewer leads. Imports that it sees called are not erasable. */
const sift = (text, file) => skimWith(text, file, (block, found, leads) => {
    const { code, dialect } = block;
    const outline = outlineOf(code, dialect);
    if (!outline) {
        skimBlock(block, found, leads);
        return;
    }
    const headEnd = readHead(code, dialect, found, callTest(code, outline));
    readCommentsBelow(headEnd, block, outline, found);
    findLeads(code, headEnd, leads, new Set(sitesIn(code, outline, headEnd)));
});
function skimBlock({ code, dialect }, found, leads) {
    findLeads(code, readHead(code, dialect, found), leads);
}
function skimWith(text, file, readCode) {
    const found = new Collector(text);
    const { imports, paths } = found;
    const hasTags = !file.endsWith('.ts') && (text.includes('</') || text.includes('/>'));
    const result = { imports, paths, leads: [], unsure: false, computes: false, length: text.length, hasTags };
    readBlocks(text, file, found, (block) => {
        readCode(block, found, result);
    });
    // Node's module API makes loaders under any name.
    const importsModuleApi = result.leads.some(isModuleApi) || imports.some(({ specifier }) => isModuleApi(specifier));
    result.unsure ||= importsModuleApi && /createRequire|register/.test(text);
    return result;
}
function readCommentsBelow(offset, { code, dialect }, outline, found) {
    for (const { start, end } of outline.comments)
        if (start >= offset)
            readComment(code.slice(start, end), start, dialect, found);
}
/** Finds every import, parsing only the code around them. It leaves open which are erased, and looks for no JSX. */
const scanLoads = (text, file) => scanWith(text, file, (block, found, details) => {
    const { code, dialect } = block;
    const outline = outlineOf(code, dialect);
    const head = new Collector('');
    const headEnd = readHead(code, dialect, head);
    if (outline &&
        !head.imports.some(({ specifier }) => isModuleApi(specifier)) &&
        sitesIn(code, outline, headEnd).length === 0) {
        readHead(code, dialect, found);
        readCommentsBelow(headEnd, block, outline, found);
        return;
    }
    const syntax = (outline && (0,mentions_search/* orNothing */.bR)(() => skeletonOf(block, outline))) ?? syntaxOf(block, found);
    readSyntax(syntax, block, found, details, 'unjudged');
});
/** Parses all of the file. */
const scanWhole = (text, file) => scanWith(text, file, (block, found, details) => {
    readSyntax(syntaxOf(block, found), block, found, details, 'judged');
});
function scanWith(text, file, readCode) {
    const found = new Collector(text);
    const { imports, paths, guardedPaths } = found;
    const result = { imports, paths, guardedPaths, computed: [] };
    readBlocks(text, file, found, (block) => {
        readCode(block, found, result);
    });
    imports.sort((a, b) => a.line - b.line || a.column - b.column);
    return result;
}
function readBlocks(text, file, found, readCode) {
    for (const block of blocksOf(text, file)) {
        found.base = block.offset;
        if ('dialect' in block)
            readCode(block);
        else if ('language' in block)
            readStyles(block.code, block.language, found);
        else
            found.add(block.specifier, 0, 'possible');
    }
}
const MADE_LOADER = /\bconst ([\w$]{1,40}) = [^\n=]{0,40}createRequire\(/g;
/** Calls of loaders under other names must be kept too. Where the guess at those names falls short, it looks again. */
function skeletonOf({ code, dialect }, outline) {
    let known = [...code.matchAll(MADE_LOADER)].map(([, name = '']) => name);
    for (let look = 0; look < 3 && known.length < 20; look++) {
        const { program } = parseSyntax(hollowed(code, outline, sitesIn(code, outline, 0, known)), dialect);
        const names = new Loaders(program, code).otherNames();
        if (names.every((name) => known.includes(name)))
            return { program, comments: outline.comments };
        known = [...known, ...names];
    }
    return undefined;
}
function syntaxOf({ code, dialect }, found) {
    try {
        return parseSyntax(code, dialect);
    }
    catch (error) {
        if (!(error instanceof errors/* FileError */.f6) || error.line === undefined)
            throw error;
        throw new errors/* FileError */.f6(error.message, error.line + found.positionAt(0).line - 1);
    }
}

;// CONCATENATED MODULE: ./src/npm/declared.ts
// Quick answers about what a project and those above it declare.

const indexes = new WeakMap();
function ownDeclarations(project, key) {
    let index = indexes.get(project);
    if (!index)
        indexes.set(project, (index = (0,collections/* groupBy */.$z)(project.declarations, (declaration) => declaration.key)));
    return index.get(key) ?? [];
}
/** The declarations of a package in the nearest project that has any. */
function nearestDeclarations(project, key) {
    const own = ownDeclarations(project, key);
    return own.length > 0 || !project.parent ? own : nearestDeclarations(project.parent, key);
}
const isDeclared = (project, key) => nearestDeclarations(project, key).length > 0;
const lineageOf = (project) => [
    project,
    ...(project.parent ? lineageOf(project.parent) : [])
];

// EXTERNAL MODULE: ./src/layout.ts
var src_layout = __webpack_require__(5005);
;// CONCATENATED MODULE: ./src/npm/shipping/names.ts
// What a file's name says about its part in a JavaScript project.


const anyOf = (...patterns) => new RegExp(patterns.join('|'), 'i');
const TOOLS = [
    'babel|jest|vitest|vite|webpack|rollup|rolldown|rspack|esbuild|tsup|tsdown|karma|protractor|cypress|playwright|wdio',
    'eslint|prettier|stylelint|postcss|tailwind|uno|commitlint|lint-staged|metro|svelte|next|nuxt|astro|drizzle|knip'
].join('|');
const DEV_FILE = anyOf(String.raw `[._-](?:tests?|specs?|e2e|bench|benchmark)\.\w+$|-demo\.component\.`, String.raw `\.(?:tests?|spec|test-d|spec-d|tst|typetest|cy|stories|story|demo|bench|mocks?|fixtures?|figma|seed|test-?(?:utils?|helpers?)|ct)\.`, String.raw `^(?:tests?|spec|stories|seeds?)\.|^\.|^(?:eslint|prettier|stylelint|babel|mocha)rc\.|^(?:gulp|grunt|jake|danger|plop|here?by|wallaby)file\b`, String.raw `^(?:setup[-_.]?(?:tests?|jest|vitest|proxy)|(?:tests?|spec)[-_.]?(?:setup|utils?|helpers?|env|support))`, String.raw `^(?:${TOOLS})(?:\.[\w-]+)*[.-](?:conf|config|setup|workspace|preset)\b`);
/** These mean development at the top of a project only. */
const TOP_DEV_FILE = anyOf(String.raw `[.-](?:conf|config)\.|\.(?:setup|preset)\.|^(?:test|bench|benchmark|example|demo|build)s?[._-]`, String.raw `^(?:webpack|rollup|esbuild|vite|vitest|jest|karma|eslint|babel|gulp|wallaby)[._-]`, String.raw `^(?:release|publish|deploy|bundle|codegen|makefile|dev|package-scripts|config-overrides|sidebars?|knip|ember-cli-build|testem|global-(?:setup|teardown))\.\w+$`);
/** A tool's own folder, at the top of a project or among its configuration. */
const TOOL_FOLDER = /^(?:configs?\/)?(?:jest|mocha|karma|vitest|eslint|webpack|rollup|gulp|grunt|storybook)(?:[-_.](?:config|rules|plugin|tasks|setup|local)[^/]*)?(?:\/|$)/i;
/** Code that deploys a program or fills its database. */
const OPERATIONS_FOLDER = /^(?:infra|cdk|deploy|gulp-tasks)(?:\/|$)|(?:^|\/)(?:seeds?|seeders?)(?:\/|$)/i;
const TEST_SUPPORT = /(?:^|\/)__tests?[-_]\w/;
/** Starts a command line from its sources. */
const DEV_RUNNER = /^bin\/dev(?:\.\w+)?$/;
/** Configuration that the program itself loads. */
const OWN_CONFIG = /^(?:sentry\.\w+|app|db|database|auth|site|theme|server|env|payload|mikro-orm)[.-]config\./i;
const MINIFIED = /[.-](?:min|bundle|chunk|umd)\.(?:[cm]?js|css)$|^\.pnp\.|^mockServiceWorker\.js$/i;
/** Within the sources these are ordinary names for parts of a program. */
const SOURCE_SUBFOLDER = /(?<=^(?:src|source|lib|app|scripts|tools)\/(?:.*\/)?)(?:build|out|coverage)(?=\/|$)/g;
const BUILD_SCRIPTS = /^build(?=\/|$)/;
const OUTPUT = /^(?:dist|build|out|_build|_site|coverage|storybook-static|\..+)$/i;
/** Takes a path relative to the project. */
function roleOfPath(path) {
    const folder = (0,text_paths/* folderOf */.yS)(path);
    const name = (0,text_paths/* nameOf */.Vb)(path);
    if (MINIFIED.test(name))
        return 'skipped';
    const role = roleOfSourceFolder(folder);
    if (role === 'skipped' && BUILD_SCRIPTS.test(folder) && /\.conf(?:ig)?\.|^webpack\.|(?<!\.d)\.m?ts$/.test(name))
        return 'dev';
    if (role !== 'shipped')
        return role;
    if (DEV_RUNNER.test(path) || TEST_SUPPORT.test(folder))
        return 'dev';
    if (DEV_FILE.test(name) || TOOL_FOLDER.test(folder) || OPERATIONS_FOLDER.test(folder))
        return 'dev';
    return folder === '.' && TOP_DEV_FILE.test(name) && !OWN_CONFIG.test(name) ? 'dev' : 'shipped';
}
function roleOfSourceFolder(folder) {
    const role = (0,src_layout/* roleOfFolder */.SI)(folder);
    return role === 'skipped' ? (0,src_layout/* roleOfFolder */.SI)(folder.replace(SOURCE_SUBFOLDER, 'part')) : role;
}
/** As a bundler names its output: `main-CA4_OjGq.js`, `index.94b01c79.js`. */
const hasHashInName = (path) => /[.-](?:(?![a-z-]{8})[\w-]{8}|[\da-f]{16,32})\.js$/.test(path.slice(-36));
const isTestLike = (path) => /test|spec|stories|bench|e2e|example|demo|script/i.test(path);
const isTemplateLike = (path) => /(?:template|blueprint|boilerplate|scaffold|skeleton|starter|snippet|stub)[^/]*\/|(?:schematics|generators)\/.*files\//i.test(path);
const isTestName = (path) => /\.(?:test|spec|stories|cy)\.|(?:^|\/)__(?:tests|mocks|fixtures)__\//i.test(path);
/** Why a path is skipped: a build wrote it, others wrote it, or it is a template or fixture. */
function kindOfSkipped(path) {
    const folders = (0,text_paths/* folderOf */.yS)(path)
        .split('/')
        .filter((name) => name !== '.' && (0,src_layout/* roleOfFolderName */.FB)(name) === 'skipped');
    if (folders.length === 0 || folders.some((name) => OUTPUT.test(name)))
        return 'output';
    return folders.every((name) => /template/i.test(name)) ? 'template' : 'foreign';
}

;// CONCATENATED MODULE: ./src/npm/shipping/sources.ts
// A project's source files, and which of them ship: by their role, and by what imports them.






const SHEBANG = /^#!.*\b(?:node|nodejs|tsx|ts-node|bun|zx|babel-node)\b/;
function layoutOf(context, project, roles, resolver) {
    const layout = {
        sources: new Map(),
        files: [],
        shipped: new Set(),
        unscanned: (0,collections/* lazy */.RZ)(() => unscannedOf(project, layout))
    };
    const add = (file, shipped, foreign) => {
        const extension = (0,text_paths/* extensionOf */.je)(file);
        if (shipped)
            layout.shipped.add(file);
        const isSource = extension === '' ? SHEBANG.test(context.tree.firstLine(file)) : SOURCE_EXTENSIONS.has(extension);
        const skimmed = isSource ? context.scan(file, skim) : undefined;
        if (skimmed)
            layout.sources.set(file, { file, shipped, foreign, skim: skimmed });
        return layout.sources.get(file);
    };
    const dev = new Candidates();
    const skipped = new Candidates();
    const { roleOf: chosenRoleOf } = context.settingsFor(project.id);
    const kindOf = (file) => kindOfSkipped((0,text_paths/* relativeTo */.Mf)(project.id, file));
    for (const file of project.files) {
        const role = roles.of(file);
        if (role === 'skipped') {
            if (SOURCE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(file)) && kindOf(file) !== 'output')
                skipped.add(file);
        }
        else {
            layout.files.push(file);
            const source = add(file, role === 'shipped', false);
            if (source?.shipped && isTest(source, project) && !roles.isEntry(file)) {
                source.shipped = false;
                layout.shipped.delete(file);
            }
            if (source && !source.shipped && !chosenRoleOf(file))
                dev.add(file);
        }
    }
    // Shipped files go first, so that a file which both kinds import ships.
    for (const shipped of [true, false]) {
        const groups = (shipped ? [dev, skipped] : [skipped]).filter((group) => group.files.size > 0);
        const pending = groups.length > 0 ? [...layout.sources.values()].filter((source) => source.shipped === shipped) : [];
        const isWanted = (specifier) => groups.some((group) => group.mayBe(specifier));
        for (const source of pending) {
            for (const file of importedBy(source, isWanted, (target) => groups.some((group) => group.files.has(target)))) {
                const isSkipped = skipped.files.delete(file);
                if (!isSkipped && !dev.files.delete(file))
                    continue;
                const foreign = isSkipped && (source.foreign || kindOf(file) === 'foreign');
                if (isSkipped && !foreign)
                    layout.files.push(file);
                const added = add(file, shipped, foreign);
                if (added)
                    pending.push(added);
            }
        }
    }
    return layout;
    function importedBy(source, isWanted, isOpen) {
        const filesOf = (specifiers) => specifiers
            .filter(isWanted)
            .flatMap((specifier) => resolver.fileOf(specifier, source.file) ?? [])
            .filter(isOpen);
        const isUnclear = ({ unsure, leads }) => unsure || filesOf(leads).length > 0;
        if (!isUnclear(source.skim))
            return filesOf(requiredBy(source.skim));
        const sifted = context.scan(source.file, sift) ?? source.skim;
        return filesOf(requiredBy((isUnclear(sifted) ? context.scan(source.file, scanLoads) : undefined) ?? sifted));
    }
}
const TEST_FRAMEWORK = /^(?:vitest|@jest\/globals|node:test|bun:test|ava|tape?|uvu|mocha|qunit|@playwright\/test|@testing-library\/.+|@storybook\/.+)$/;
/** Whatever its name, it imports a test framework that the project does not offer to its users. */
const isTest = ({ skim: { imports } }, project) => imports.some(({ specifier }) => TEST_FRAMEWORK.test(specifier) && ownDeclarations(project, specifier).every(({ scope }) => scope === 'dev'));
const OTHER_LANGUAGE = /\.(?:coffee|litcoffee|cjsx|civet|es6|gjs|gts|marko|riot|imba|res|re|ml|cljs|cljc|ls|jscad)$/i;
const VENDORED_SCRIPT = /(?<=['" ])[\w./-]{0,200}vendors?\/[\w./-]{1,200}\.[cm]?[jt]s\b/g;
const INNER_TEMPLATE = /^(?:src|lib|app)\/(?:.+\/)?templates?\/.+\.[cm]?[jt]sx?$/i;
/** Other languages; templates among the sources, which a computed path may load; output that has no source. */
function unscannedOf(project, { sources }) {
    const hasSources = [...sources.values()].some(({ file, shipped }) => shipped && !isStylesheet(file));
    const others = project.files.filter((file) => OTHER_LANGUAGE.test(file));
    const pattern = hasSources || others.length > 0 ? INNER_TEMPLATE : /^(?:dist|build|out)\/.+\.[cm]?js$/;
    return [
        ...others,
        ...project.files.filter((file) => !sources.has(file) && pattern.test((0,text_paths/* relativeTo */.Mf)(project.id, file)))
    ];
}
/** Files in a vendored folder at which the bundler is told to start. */
function vendoredEntries(project, { recipes }, { sources }) {
    const named = recipes.flatMap((recipe) => recipe.match(VENDORED_SCRIPT) ?? []);
    return named
        .flatMap((path) => (0,text_paths/* resolvePath */.o1)(project.id, path) ?? [])
        .filter((file) => !sources.has(file) && project.files.includes(file));
}
const requiredBy = ({ paths, imports }) => [
    ...paths,
    ...imports.filter(({ strength }) => strength === 'required').map(({ specifier }) => specifier)
];
/** Files that an import could bring in. Their names rule out most specifiers without resolving them. */
class Candidates {
    files = new Set();
    stems = new Set();
    add(file) {
        this.files.add(file);
        this.stems.add(stemOf(file));
    }
    mayBe(specifier) {
        const stem = stemOf(specifier);
        return this.stems.has(stem) || stem === '.' || stem === '..' || specifier.startsWith('#');
    }
}
/** What a specifier and the file that it leads to have in common. */
const stemOf = (path) => (0,text_paths/* nameOf */.Vb)(path.replace(/(?:\/index)?(?:\.(?:[cm]?[jt]sx?|vue|svelte|s?css))?(?:\?[\w&=-]{0,40})?$|\/$/, ''));

;// CONCATENATED MODULE: ./src/npm/borrowed.ts
// Code of other projects that a path or an alias brings into this one. A bundle looks its imports up from here.







/** The source files outside the project that its shipped sources lead to. */
function borrowedFiles({ tree }, project, sources, resolver) {
    const own = new Set(project.files);
    const mayLeave = (specifier) => project.id === '.' || !(0,npm_names/* isPath */.uf)(specifier) || specifier.startsWith('..');
    const foreignImportsOf = (file) => {
        const skimmed = (0,mentions_search/* parsedOrNothing */._h)(tree, file, skim);
        return (skimmed ? [...requiredBy(skimmed), ...skimmed.leads] : [])
            .filter((specifier) => !own.has(file) || mayLeave(specifier))
            .flatMap((specifier) => resolver.fileOf(specifier, file) ?? [])
            .filter((other) => !own.has(other) && SOURCE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(other)));
    };
    return [
        ...(0,collections/* reachable */.Gq)(sources.flatMap(({ file, shipped }) => (shipped ? foreignImportsOf(file) : [])), foreignImportsOf)
    ];
}

// EXTERNAL MODULE: ./src/npm/known/table.ts
var table = __webpack_require__(8294);
;// CONCATENATED MODULE: ./src/npm/known/commands.ts

/** Commands that cannot be told from their package's name. A lock file or `node_modules` adds to these. */
const knownCommands = (0,table/* table */.tp)({
    typescript: 'tsc tsserver',
    '@typescript/native-preview': 'tsgo',
    'ts-node': 'ts-node-{esm,script,transpile-only,cwd} ts-script',
    'ts-node-dev': 'tsnd',
    'ts-patch': 'tspc',
    ttypescript: 'ttsc',
    'flow-bin': 'flow',
    coffeescript: 'coffee cake',
    '@babel/cli babel-cli': 'babel babel-node babel-external-helpers',
    '@babel/node': 'babel-node',
    '@swc/cli': 'swc spack',
    'esbuild-register esbuild-runner': 'esr',
    esno: 'esmo',
    'npm-run-all npm-run-all2': 'npm-run-all run-s run-p',
    concurrently: 'conc',
    'cross-env': 'cross-env-shell',
    'start-server-and-test': 'start-test server-test',
    '@antfu/ni': 'ni nr nlx nu nun nci na nup',
    'npm-check-updates': 'ncu',
    '@microsoft/rush': 'rushx',
    'vite-plus': 'vp',
    'del-cli': 'del',
    'make-dir-cli': 'make-dir',
    copyfiles: 'copyup',
    'cpx2 cpy-cli': 'cpx cpy',
    'http-server': 'hs',
    pm2: 'pm2-{runtime,dev,docker}',
    mocha: '_mocha',
    '@playwright/test playwright-core @playwright/experimental-ct-*': 'playwright',
    '@cucumber/cucumber cucumber': 'cucumber-js cucumber.js',
    '@web/test-runner': 'wtr web-test-runner',
    '@web/dev-server': 'wds web-dev-server',
    '@vscode/test-cli': 'vscode-test',
    '@vscode/test-web': 'vscode-test-web',
    '@stryker-mutator/core': 'stryker',
    '@storybook/test-runner': 'test-storybook',
    'storybook @storybook/cli': 'sb storybook',
    '@storybook/{react,vue,vue3,angular,html,svelte,web-components,preact}': 'start-storybook build-storybook',
    '@storybook/storybook-deployer': 'storybook-to-ghpages',
    '@ladle/react': 'ladle',
    'react-styleguidist': 'styleguidist',
    backstopjs: 'backstop',
    '@angular/cli': 'ng',
    '@angular/compiler-cli': 'ngc ngcc ng-xi18n',
    '@angular/localize': 'localize-{extract,translate}',
    '@nestjs/cli': 'nest',
    '@vue/cli-service': 'vue-cli-service',
    '@sveltejs/kit': 'svelte-kit',
    '@sveltejs/package': 'svelte-package',
    'nuxt nuxt3 @nuxt/cli': 'nuxi nuxt',
    nitropack: 'nitro',
    '@remix-run/dev': 'remix',
    '@remix-run/serve': 'remix-serve',
    '@react-router/dev': 'react-router',
    '@react-router/serve': 'react-router-serve',
    '@tanstack/router-cli': 'tsr',
    '@redwoodjs/core': 'rw redwood',
    '@adonisjs/core': 'ace',
    '@quasar/app*': 'quasar',
    '@capacitor/cli': 'cap',
    '@capacitor/assets': 'capacitor-assets',
    '@tauri-apps/cli': 'tauri',
    '@react-native-community/cli': 'react-native rnc-cli',
    'electron-builder': 'install-app-deps',
    '@electron/{rebuild,packager}': 'electron-rebuild electron-packager',
    '@opennextjs/cloudflare': 'opennextjs-cloudflare',
    '@module-federation/enhanced': 'mf',
    'parcel-bundler': 'parcel',
    'laravel-mix': 'mix',
    '@symfony/webpack-encore': 'encore',
    '@wordpress/scripts': 'wp-scripts',
    '@wordpress/env': 'wp-env',
    '@sanity/pkg-utils': 'pkg pkg-utils',
    'react-native-builder-bob': 'bob',
    'bob-the-bundler': 'bob',
    'dts-cli': 'dts',
    'uglify-js uglify-es': 'uglifyjs',
    'clean-css-cli': 'cleancss',
    less: 'lessc',
    'sass-embedded': 'sass',
    'tailwindcss @tailwindcss/cli': 'tailwind tailwindcss',
    '@pandacss/dev': 'panda',
    '@changesets/cli': 'changeset',
    commitizen: 'cz git-cz',
    '@arethetypeswrong/cli': 'attw',
    '@lhci/cli': 'lhci',
    'npm-package-json-lint': 'npmPkgJsonLint',
    'dependency-cruiser': 'depcruise depcruise-fmt dependency-cruise',
    'license-checker-rseidelsohn': 'license-checker',
    'editorconfig-checker': 'ec',
    '@graphql-codegen/cli': 'graphql-codegen gql-gen graphql-code-generator',
    'openapi-typescript-codegen': 'openapi',
    '@redocly/cli': 'openapi',
    'ts-proto': 'protoc-gen-ts_proto',
    'ts-protoc-gen @protobuf-ts/plugin': 'protoc-gen-ts',
    'grpc-tools': 'grpc_tools_node_protoc grpc_tools_node_protoc_plugin',
    '@grpc/proto-loader': 'proto-loader-gen-types',
    'protobufjs protobufjs-cli': 'pbjs pbts',
    'json-schema-to-typescript': 'json2ts',
    'jsdoc-to-markdown': 'jsdoc2md',
    'i18next-parser': 'i18next',
    nearley: 'nearleyc nearley-{test,railroad,unparse}',
    assemblyscript: 'asc',
    typeorm: 'typeorm-ts-node-{commonjs,esm}',
    'aws-cdk': 'cdk',
    serverless: 'sls',
    'firebase-tools': 'firebase',
    'netlify-cli': 'ntl',
    vercel: 'vc',
    '@google-cloud/functions-framework': 'functions-framework-nodejs',
    'azure-functions-core-tools': 'func',
    '@azure/static-web-apps-cli': 'swa',
    '@sentry/cli': 'sentry-cli',
    '@napi-rs/cli': 'napi',
    'smee-client': 'smee',
    localtunnel: 'lt',
    'react-email': 'email',
    'node-gyp-build': 'node-gyp-build-{optional,test}',
    '@moonrepo/cli': 'moon',
    husky: 'husky-run'
});
/** Programs that run a command among their arguments, which may then be an everyday word such as `serve`. */
const isWrapper = (0,table/* nameSet */.Mw)(`
  cross-env cross-env-shell cross-var dotenv dotenvx env-cmd concurrently conc nodemon onchange chokidar c8 nyc
  lerna turbo nx wsrun ultra percy doppler infisical op varlock wait-on xvfb-maybe start-server-and-test start-test
  sst retry node tsx ts-node pm2 pm2-runtime forever portless
`);
/** Programs whose arguments are files and text, and never packages. */
const takesNoPackages = (0,table/* nameSet */.Mw)(`
  rm rmdir rimraf del trash premove mkdir mkdirp touch cd pushd cp mv ln cat ls test [ [[ grep egrep rg sed awk cut tr
  sort jq chmod chown tar zip unzip curl wget git gh docker docker-compose podman kubectl helm apt apt-get apk yum dnf
  brew pip pip3 uv poetry cargo go make which type kill pkill sleep exit set read true false diff tee head tail find
  source . python python3 ruby bundle java sh bash open ssh scp rsync aws gcloud az terraform corepack nvm
  depcheck knip ncu npm-check npm-check-updates taze syncpack sherif license-checker patch-package
`);

;// CONCATENATED MODULE: ./src/npm/known/files.ts

/**
 * The tools that a file or folder at the top of a project configures, by its name in lower case up to the first dot
 * and without `rc`. A tool whose name or command is that stem needs no row.
 */
const toolsOfFile = (0,table/* table */.tp)({
    'tsconfig jsconfig': 'typescript',
    flowconfig: 'flow-bin',
    eslintignore: 'eslint',
    prettierignore: 'prettier',
    babel: '@babel/core',
    swc: '@swc/core',
    tailwind: 'tailwindcss',
    uno: 'unocss',
    windi: 'windicss',
    vue: '@vue/cli-service',
    angular: '@angular/cli',
    'ng-package': 'ng-packagr',
    'nest-cli': '@nestjs/cli',
    'gatsby-config': 'gatsby',
    metro: 'react-native',
    eas: 'expo eas-cli',
    forge: '@electron-forge/cli',
    'src-tauri': '@tauri-apps/cli',
    'ember-cli-build': 'ember-cli',
    'template-lint': 'ember-template-lint',
    gruntfile: 'grunt grunt-cli',
    gulpfile: 'gulp gulp-cli',
    jakefile: 'jake',
    plopfile: 'plop',
    dangerfile: 'danger',
    knexfile: 'knex',
    ormconfig: 'typeorm',
    drizzle: 'drizzle-kit',
    codegen: '@graphql-codegen/cli',
    'vscode-test': '@vscode/test-cli',
    lighthouse: '@lhci/cli',
    lintstaged: 'lint-staged',
    release: 'semantic-release',
    version: 'standard-version commit-and-tag-version',
    cz: 'commitizen',
    'cz-config': 'cz-customizable',
    'all-contributors': 'all-contributors-cli',
    ecosystem: 'pm2',
    'package-scripts': 'nps',
    firebase: 'firebase-tools',
    patches: 'patch-package',
    binding: 'node-addon-api nan node-gyp-build',
    components: 'shadcn shadcn-ui shadcn-vue shadcn-svelte',
    build: 'unbuild'
});
/** The same for keys of package.json. */
const toolsOfKey = (0,table/* table */.tp)({
    eslintConfig: 'eslint',
    remarkConfig: 'remark-cli',
    gitHooks: 'yorkie',
    babel: '@babel/core',
    release: 'semantic-release',
    typeCoverage: 'type-coverage',
    _moduleAliases: 'module-alias',
    'pre-commit': '@fastify/pre-commit',
    nodemonConfig: 'nodemon'
});
/** Other words by which configuration speaks of a family of packages: `preset: 'angular'`, `builder: 'webpack5'`. */
const wordsForFamily = (0,table/* table */.tp)({
    'conventional-changelog': 'preset changelog',
    'iconify-json': 'icon',
    'electron-forge': 'forge',
    'graphql-codegen': 'codegen generates',
    'stryker-mutator': 'stryker',
    'semantic-release': 'release',
    nuxtjs: 'nuxt',
    vitest: 'vite',
    eslint: 'xo standard flatcompat',
    babel: 'presets',
    postcss: 'css',
    cz: 'commitizen'
});

;// CONCATENATED MODULE: ./src/npm/indirect/spellings.ts
// The ways in which a package is called by something other than its name.



const KIND = /(?:^|-)(plugin|preset|config|theme|addon|adapter|reporter|formatter|environment|runner|resolver|transformer|transport|launcher|preprocessor|loader|parser|builder|framework|service|coverage|maker|publisher|contrib|checker|generator|extension|module|rule)s?(?:-|$)/;
/** The word by which a name shows that it extends another package. */
const kindWordOf = (name) => KIND.exec(splitName(name).base)?.[1];
function splitName(name) {
    const slash = name.startsWith('@') ? name.indexOf('/') : -1;
    return { scope: name.slice(1, Math.max(1, slash)), base: name.slice(slash + 1) };
}
/** `eslint-plugin-x`, `@babel/preset-x` and `karma-x-launcher` are `x` to their tools, and `@s/eslint-plugin` is `@s`. */
const shortFormsOf = (0,collections/* memoize */.Bj)((name) => {
    const { scope, base } = splitName(name);
    const kind = kindWordOf(name) ?? '';
    const parts = base.split('-');
    const cuts = [
        { family: scope, rest: base },
        ...[1, 2].map((length) => ({ family: parts.slice(0, length).join('-'), rest: parts.slice(length).join('-') })),
        { family: parts.at(-1) ?? '', rest: parts.slice(0, -1).join('-') }
    ];
    return cuts.flatMap(({ family, rest }) => {
        if (family.length < 2 || rest === '')
            return [];
        const bare = rest
            .replace(/^import-(?=resolver)/, '')
            .replace(KIND, '-')
            .replace(/^-|-$/g, '');
        const texts = bare === '' ? [] : [bare];
        if (scope !== '')
            texts.push(bare === '' ? `@${scope}` : `@${scope}/${bare}`);
        const families = [family, ...wordsForFamily(family)];
        const withKindWord = bare === '' || bare === rest ? [] : [{ text: rest, kind: '', families }];
        return [...texts.map((text) => ({ text, kind, families })), ...withKindWord];
    });
});
/** By the rows and by convention: `@scope/cli` and `scope-cli` install `scope`, and `@scope/x` may install `scope-x`. */
const likelyCommandsOf = (0,collections/* memoize */.Bj)((name) => {
    const { scope, base } = splitName(name);
    if (scope === 'types')
        return [];
    const isMain = /^(?:cli|core|dev|kit)$/.test(base) && scope !== '';
    const guesses = isMain ? [scope, `${scope}-${base}`] : [base, base.replace(/-(?:cli|bin)\d?$|^node-|[.-]js$/, '')];
    return [...new Set([...guesses, ...(scope === '' ? [] : [`${scope}-${base}`]), ...knownCommands(name)])];
});

// EXTERNAL MODULE: ./src/npm/known/kinds.ts
var kinds = __webpack_require__(4150);
;// CONCATENATED MODULE: ./src/npm/doubts/beneficiaries.ts
// A declaration that the project's own code never uses may be there for a sibling or for another package.







const GENERATES_IMPORTS = /nuxt|astro|docusaurus|vitepress|vuepress/;
const TAKES_SHARED_SETTINGS = /postcss|autoprefixer|tailwind|babel|eslint|stylelint|prettier/;
const EXACT = /^=?\d+\.\d+\.\d+[\w.+-]*$/;
const RANGE = /^[\^~>]/;
/** `lodash-es` replaces `lodash`. */
const SUCCESSOR = /-(?:es|esm|cjs|js|ts|ng|next|lite|native|browser|\d+)$/;
class Beneficiaries {
    around;
    build;
    constructor(around, build) {
        this.around = around;
        this.build = build;
    }
    /** Who may need the declaration, as a clause. */
    doubtAbout(declaration) {
        const { key } = declaration;
        const { project, usesOf } = this.around;
        if (declaration.scope !== 'runtime' || usesOf(project).some(({ keys }) => keys.includes(key)))
            return undefined;
        return (this.sibling(key) ??
            this.distantPeer(key) ??
            this.pin(declaration) ??
            this.hoist(key) ??
            this.packed(key) ??
            this.sharedSettings(key) ??
            this.command(key) ??
            this.extension(key) ??
            this.tool(key));
    }
    sibling(key) {
        const uses = (other) => this.shippedKeysOf(other).has(key);
        const inlined = this.inlinedSiblings().find(uses);
        if (inlined)
            return `the build may inline ${(0,strings/* code */.aY)(inlined.id)}, which uses it`;
        const borrower = this.siblings().find((other) => uses(other) && !isDeclared(other, key));
        return borrower && `${(0,strings/* code */.aY)(borrower.id)} uses it without declaring it`;
    }
    /** A peer that a dependency's dependency asks for, and that the dependency passes on. */
    distantPeer(key) {
        for (const parent of this.packagesBeside(key)) {
            const required = parent.requires();
            if (required.some((other) => other.key === key))
                continue;
            const asker = required.find(({ peers }) => peers?.includes(key));
            if (asker)
                return `${(0,strings/* code */.aY)(asker.name)}, which ${(0,strings/* code */.aY)(parent.name)} brings in, takes it as a peer`;
        }
        return undefined;
    }
    /** One exact version among ranges, which another package gets too. */
    pin({ key, spec = '' }) {
        const { project, graph } = this.around;
        const count = (form) => project.declarations.filter((one) => form.test(one.spec ?? '')).length;
        const version = EXACT.test(spec) && count(RANGE) > count(EXACT) ? graph.resolve(key)?.version : undefined;
        if (version === undefined)
            return undefined;
        const bringer = this.packagesBeside(key).find((other) => other.requires().some((required) => required.key === key && required.version === version));
        return bringer && `${(0,strings/* code */.aY)(bringer.name)} gets this exact version, so it may be a deliberate pin`;
    }
    /** The code that a framework's module generates lies in the project, where pnpm shows only what is declared. */
    hoist(key) {
        const { project, graph } = this.around;
        const brings = (one) => one.requires().some((required) => required.key === key);
        const module = (project.manager === 'pnpm' ? project.declarations : []).find((one) => {
            const resolved = one.key !== key && GENERATES_IMPORTS.test(one.key) ? graph.resolve(one.key) : undefined;
            return resolved && [...(0,collections/* reachable */.Gq)([resolved], (other) => other.requires())].some(brings);
        });
        return module && `${(0,strings/* code */.aY)(module.name)} brings it in, and may need it hoisted`;
    }
    command(key) {
        const { project, repository } = this.around;
        const sibling = project.published ? repository.projectsByName.get(key) : undefined;
        return sibling && (0,formats_data/* get */.Jt)(sibling.data, 'bin') ? 'it may be there to give users its command' : undefined;
    }
    /** A tool looks up the plugins that a sibling's settings name from the project that loads them. */
    sharedSettings(key) {
        const { project, repository, usesOf } = this.around;
        const sharer = (TAKES_SHARED_SETTINGS.test(key) ? usesOf(project) : [])
            .flatMap(({ keys: [used = ''] }) => repository.projectsByName.get(used) ?? [])
            .find((other) => other !== project && ownDeclarations(other, key).length > 0);
        return sharer && `the settings in ${(0,strings/* code */.aY)(sharer.id)} may name it`;
    }
    packed(key) {
        const { data } = this.around.project;
        const names = (0,formats_data/* textsOf */.CB)((0,formats_data/* get */.Jt)(data, 'bundleDependencies') ?? (0,formats_data/* get */.Jt)(data, 'bundledDependencies'));
        return names.some((name) => (0,npm_names/* keyOf */.TN)(name) === key)
            ? 'it is packed with the package, and may serve another that is'
            : undefined;
    }
    /** Where no peers are recorded, a name that builds on another is the only sign of one. */
    extension(key) {
        const { project, graph } = this.around;
        const extension = [...this.shippedKeysOf(project)].find((other) => other.startsWith(`${key}-`) &&
            !SUCCESSOR.test(other) &&
            !(0,kinds/* standsAlone */.pX)(other) &&
            graph.resolve(other)?.peers === undefined);
        return extension && `${(0,strings/* code */.aY)(extension)} may take it as a peer, and no lock file records peers`;
    }
    /** People also give a tool its plugins by hand. */
    tool(key) {
        const host = kindWordOf(key) === 'plugin' && (0,kinds/* servesDevelopment */.A_)(key) ? /[a-z]+/.exec(key)?.[0] : undefined;
        const isBeside = host !== undefined && isDeclared(this.around.project, host);
        return isBeside ? `${(0,strings/* code */.aY)(host)} may be given it on the command line` : undefined;
    }
    /** All that the other declarations install. */
    packagesBeside(key) {
        const { project, graph } = this.around;
        const roots = project.declarations.flatMap((one) => (one.key === key ? [] : (graph.resolve(one.key) ?? [])));
        return [...(0,collections/* reachable */.Gq)(roots, (one) => one.requires().filter((required) => required.key !== key))];
    }
    siblings = (0,collections/* lazy */.RZ)(() => this.withTheirSiblings(this.siblingsOf(this.around.project)));
    /** Those that production does not install beside the project, or that its bundler is told to take in. */
    inlinedSiblings = (0,collections/* lazy */.RZ)(() => {
        const { project } = this.around;
        const takesIn = this.build.recipes.some((recipe) => /noExternal|alwaysBundle|inlineDependencies|allowlist/.test(recipe));
        const isInstalled = ({ name = '', published }) => (published || !project.published) && ownDeclarations(project, (0,npm_names/* keyOf */.TN)(name)).some(({ scope }) => scope !== 'dev');
        return this.withTheirSiblings(this.siblingsOf(project).filter((other) => takesIn || !isInstalled(other)));
    });
    withTheirSiblings(starts) {
        return [...(0,collections/* reachable */.Gq)(starts, (other) => this.siblingsOf(other))].filter((other) => other !== this.around.project);
    }
    siblingsOf(project) {
        const { projectsByName } = this.around.repository;
        return [...this.shippedKeysOf(project)].flatMap((key) => projectsByName.get(key) ?? []);
    }
    shippedKeysOf = (0,collections/* memoize */.Bj)((project) => new Set(this.around
        .usesOf(project)
        .flatMap(({ shipped, strength, keys }) => (shipped && strength !== 'type' ? keys : []))));
}

// EXTERNAL MODULE: ./src/tree/gitignore.ts
var gitignore = __webpack_require__(5606);
;// CONCATENATED MODULE: ./src/npm/known/hosts.ts
// Modules that a framework or a host program serves itself, so that nobody declares them.
const under = (scope, names) => names.split(' ').map((name) => `${scope}/${name}`);
const HOSTS = [
    { modules: ['bun', 'pnpapi', 'meteor', 'k6', 'nw.gui'] },
    { engines: ['vscode'], packages: ['@types/vscode'], modules: ['vscode'] },
    { engines: ['atom', 'pulsar'], modules: ['atom', 'electron'] },
    { packages: ['obsidian'], modules: ['electron', '@codemirror', '@lezer'] },
    { packages: ['electron'], modules: ['original-fs'] },
    { packages: ['@raycast/api'], modules: ['react'] },
    {
        packages: ['serverless', '@types/aws-lambda'],
        files: ['serverless.yml', 'serverless.yaml', 'samconfig.toml'],
        modules: ['aws-sdk', '@aws-sdk']
    },
    { packages: ['next'], modules: ['server-only', 'client-only', 'styled-jsx'] },
    { packages: ['react-router', '@react-router/dev'], modules: ['+types'] },
    {
        packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nuxt-edge', '@nuxt/kit', 'docus'],
        modules: [
            'vue',
            'vue-router',
            'vue-demi',
            'h3',
            'nitropack',
            'ofetch',
            '@unhead/vue',
            '@nuxt/schema',
            'assets',
            'public'
        ]
    },
    { packages: ['nitropack', 'nitro'], modules: ['h3'] },
    { packages: ['vitepress'], modules: ['vue', '@theme', '@siteData', '@localSearchIndex'] },
    { packages: ['vuepress', '@vuepress/client'], modules: ['vue', '@theme', '@internal', '@temp', '@source'] },
    { packages: ['@rspress/core', 'rspress'], modules: ['@theme', '@theme-original'] },
    {
        packages: ['@docusaurus/core', '@docusaurus/types', '@docusaurus/module-type-aliases'],
        files: ['docusaurus.config.js', 'docusaurus.config.ts', 'docusaurus.config.mjs'],
        modules: [
            ...['@theme', '@theme-original', '@theme-init', '@site', '@generated'],
            ...under('@docusaurus', 'BrowserOnly ComponentCreator ErrorBoundary ExecutionEnvironment Head Interpolate Link'),
            ...under('@docusaurus', 'Noop Translate constants isInternalUrl renderRoutes router useBaseUrl useBrokenLinks'),
            ...under('@docusaurus', 'useDocusaurusContext useGlobalData useIsBrowser useIsomorphicLayoutEffect'),
            '@docusaurus/useRouteContext'
        ]
    },
    { packages: ['@wordpress/scripts'], modules: ['@wordpress', 'react', 'react-dom', 'jquery', 'lodash', 'moment'] },
    { packages: ['phantomjs', 'phantomjs-prebuilt'], modules: ['system', 'webpage', 'webserver'] },
    { files: ['plugin.xml'], modules: ['cordova'] },
    { packages: ['gatsby'], modules: ['@reach/router'] },
    {
        packages: ['@quasar/app', '@quasar/app-vite', '@quasar/app-webpack'],
        modules: ['src', 'app', 'components', 'layouts', 'pages', 'assets', 'boot', 'stores']
    },
    {
        packages: ['ember-source'],
        modules: [
            ...['ember', 'rsvp', 'require', 'dummy', 'htmlbars-inline-precompile', '@glimmer/tracking', '@glimmer/env'],
            ...under('@ember', 'application array component controller debug destroyable engine enumerable helper'),
            ...under('@ember', 'instrumentation modifier object owner renderer routing runloop service template'),
            ...under('@ember', 'template-compilation template-compiler test utils version')
        ]
    },
    { packages: ['ember-data'], modules: ['@ember-data'] },
    { packages: ['@redwoodjs/core'], modules: ['src', 'types'] },
    { packages: ['@adonisjs/core'], modules: ['App', 'Config', 'Contracts', 'Database'] },
    { packages: ['sapper'], modules: ['@sapper'] },
    { packages: ['@builder.io/qwik'], modules: ['@qwik-city-plan', '@qwik-client-manifest', '@qwik-city-sw-register'] },
    { packages: ['contentlayer', 'contentlayer2', 'next-contentlayer'], modules: ['contentlayer/generated'] },
    { packages: ['@content-collections/core'], modules: ['content-collections'] },
    { packages: ['unocss', '@unocss/vite', '@unocss/webpack'], modules: ['uno.css'] },
    { packages: ['vite-plugin-windicss', 'windicss-webpack-plugin'], modules: ['windi.css'] },
    { packages: ['unplugin-fonts'], modules: ['unfonts.css'] },
    { packages: ['react-native-dotenv'], modules: ['@env'] },
    { files: ['sfdx-project.json'], modules: ['lwc', 'lightning', 'c', '@salesforce'] },
    { files: ['mix.exs'], modules: ['phoenix', 'phoenix_html', 'phoenix_live_view'] }
];
/** Packages whose module the program that they stand for serves at run time. They belong among dev declarations. */
const SERVED_AT_RUN_TIME = new Set(['electron', 'electron-nightly', 'obsidian', 'nw']);

// EXTERNAL MODULE: ./src/npm/known/bundlers.ts
var bundlers = __webpack_require__(7754);
// EXTERNAL MODULE: ./src/mentions/commands.ts + 1 modules
var commands = __webpack_require__(7247);
;// CONCATENATED MODULE: ./src/npm/resolve/files.ts

const EXTENSIONS = [
    'ts',
    'tsx',
    'js',
    'jsx',
    'mjs',
    'cjs',
    'mts',
    'cts',
    'vue',
    'svelte',
    'd.ts',
    'json',
    'scss',
    'css'
];
/** TypeScript files are imported by the name that they have once compiled. */
const COMPILED_EXTENSION = /(?:\.d\.[cm]?ts|\.[cm]?jsx?)$/;
function fileAt(files, path) {
    if (files.has(path))
        return path;
    const stems = [path.replace(COMPILED_EXTENSION, ''), ...(files.hasFolder(path) ? [(0,text_paths/* childOf */.GG)(path, 'index')] : [])];
    for (const stem of stems) {
        const extension = EXTENSIONS.find((candidate) => files.has(`${stem}.${candidate}`));
        if (extension !== undefined)
            return `${stem}.${extension}`;
    }
    return undefined;
}
/** Without a query or fragment. A leading `#` starts a subpath import instead. */
const withoutQuery = (specifier) => specifier.replace(/(?<=.)[?#].*/s, '');
/** What follows the last `node_modules` of a path. */
const pastNodeModules = (path) => /^(?:.*\/)?node_modules\/(.+)/.exec(path)?.[1];

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/formats/json.ts + 1 modules
var json = __webpack_require__(9310);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
;// CONCATENATED MODULE: ./src/npm/resolve/tsconfig.ts
// The compiler options that bear on imports, from tsconfig.json, jsconfig.json and what they extend or refer to.








const CONFIG_NAME = /^[jt]sconfig(?:[.-].+)?\.json$/i;
const fieldOf = (value, key) => ((0,formats_data/* isRecord */.u4)(value) ? value[key] : undefined);
const textsIn = (value) => [value].flat().filter((item) => typeof item === 'string');
class Tsconfigs {
    context;
    projectsByName;
    loaded = new Map();
    constructor(context, projectsByName) {
        this.context = context;
        this.projectsByName = projectsByName;
    }
    /**
     * Those in the folder and above it, nearest first. Which of them includes a file is not worked out.
     * Folders with the same answer get the same list.
     */
    over = (0,collections/* memoize */.Bj)((folder) => {
        const above = folder === '.' ? [] : this.over((0,text_paths/* folderOf */.yS)(folder));
        const own = this.inFolder(folder);
        return own.length === 0 ? above : [...own, ...above];
    });
    /** Those in the folder, the main one first, and those that they refer to under other names. */
    inFolder(folder) {
        const names = this.context.files.filesIn(folder).filter((name) => CONFIG_NAME.test(name));
        const files = names.sort((a, b) => a.length - b.length).map((name) => (0,text_paths/* childOf */.GG)(folder, name));
        return [...(0,collections/* reachable */.Gq)(files, (file) => this.referencesOf(file))].map((file) => this.load(file, 0));
    }
    /** A reference to a folder is another project, whose options apply to the files there. */
    referencesOf(file) {
        return [fieldOf(this.read(file), 'references')]
            .flat()
            .flatMap((reference) => textsIn(fieldOf(reference, 'path')))
            .flatMap((path) => (0,text_paths/* resolvePath */.o1)((0,text_paths/* folderOf */.yS)(file), path) ?? [])
            .filter((path) => !path.endsWith('/tsconfig.json') && this.context.files.has(path));
    }
    read(file) {
        const { files, tree } = this.context;
        if (files.has(file))
            return (0,mentions_search/* parsedOrNothing */._h)(tree, file, json/* parseJsonValue */.Z);
        const text = tree.unlisted.read(file);
        return text === undefined ? undefined : (0,mentions_search/* orNothing */.bR)(() => (0,json/* parseJsonValue */.Z)(text));
    }
    load(file, depth) {
        const known = this.loaded.get(file);
        if (known)
            return known;
        const data = depth > limits/* LIMITS */.b.includeDepth ? undefined : this.read(file);
        let config = data === undefined ? { options: {}, unread: file } : { options: {} };
        // Whatever leads back to this file finds it empty.
        this.loaded.set(file, config);
        const folder = (0,text_paths/* folderOf */.yS)(file);
        const bases = textsIn(fieldOf(data, 'extends')).map((written) => {
            const base = this.locate(written, folder);
            if (base !== undefined)
                return this.load(base, depth + 1);
            return (0,npm_names/* isPath */.uf)(written) && !/node_modules|\.(?:nuxt|svelte-kit|astro|expo)\//.test(written)
                ? { options: {}, unread: written }
                : { options: {} };
        });
        for (const layer of [...bases, ownLayer(fieldOf(data, 'compilerOptions'), folder)])
            config = { ...config, ...layer, options: { ...config.options, ...layer.options } };
        this.loaded.set(file, config);
        return config;
    }
    locate(written, folder) {
        const name = (0,npm_names/* packageNameOf */.dG)(written);
        const sibling = name === undefined ? undefined : this.projectsByName.get((0,npm_names/* keyOf */.TN)(name));
        const paths = name === undefined
            ? [(0,text_paths/* resolvePath */.o1)(folder, written)]
            : sibling
                ? [(0,text_paths/* resolvePath */.o1)(sibling.id, `.${written.slice(name.length)}`)]
                : (0,text_paths/* foldersUpFrom */.tD)(folder).map((above) => (0,text_paths/* resolvePath */.o1)(above, `node_modules/${written}`));
        return paths
            .flatMap((path) => (path === undefined ? [] : [path, `${path}.json`, (0,text_paths/* childOf */.GG)(path, 'tsconfig.json')]))
            .find((path) => this.context.files.has(path) || (path.endsWith('.json') && this.read(path) !== undefined));
    }
}
function ownLayer(options, folder) {
    if (!(0,formats_data/* isRecord */.u4)(options))
        return { options: {} };
    const layer = { options };
    if (typeof options.baseUrl === 'string')
        layer.baseUrl = external_node_path_.posix.join(folder, options.baseUrl, '.').replace(/\/$/, '');
    if (typeof options.outDir === 'string')
        layer.outDir = (0,text_paths/* resolvePath */.o1)(folder, options.outDir);
    if ((0,formats_data/* isRecord */.u4)(options.paths))
        layer.pathsFolder = folder;
    return layer;
}

;// CONCATENATED MODULE: ./src/npm/resolve/alias.ts
// One shape for the aliases of TypeScript, package.json and bundlers.





/** Where an alias takes a specifier. Nothing if it does not apply. */
function follow({ pattern, targets }, specifier) {
    const star = pattern.indexOf('*');
    if (star < 0)
        return pattern === specifier ? [...targets] : undefined;
    const [start, end] = [pattern.slice(0, star), pattern.slice(star + 1)];
    if (specifier.length < pattern.length - 1 || !specifier.startsWith(start) || !specifier.endsWith(end))
        return undefined;
    const fill = (target) => target.split('*').join(specifier.slice(star, specifier.length - end.length));
    return targets.flatMap((target) => {
        if ('specifier' in target)
            return { specifier: fill(target.specifier) };
        const path = (0,text_paths/* resolvePath */.o1)('.', fill(target.path));
        return path === undefined ? [] : { path };
    });
}
function pathDestination(folder, written) {
    const specifier = pastNodeModules(written);
    if (specifier !== undefined)
        return [{ specifier }];
    const path = (0,text_paths/* resolvePath */.o1)(folder, written);
    return path === undefined ? [] : [{ path }];
}
const searchIn = (folder, written) => ({
    pattern: '*',
    targets: pathDestination(folder, `${written}/*`).filter((target) => 'path' in target),
    searches: true
});
function aliasesOfTsconfig({ options, baseUrl, pathsFolder = '.' }) {
    const aliases = Object.entries((0,formats_data/* isRecord */.u4)(options.paths) ? options.paths : {}).map(([pattern, targets]) => ({
        pattern,
        targets: textsIn(targets).flatMap((target) => pathDestination(baseUrl ?? pathsFolder, target)),
        // `@*` also matches every scoped package, which TypeScript then looks for as usual.
        searches: pattern === '*' || pattern === '@*'
    }));
    return baseUrl === undefined ? aliases : [...aliases, searchIn(baseUrl, '.')];
}
/** The strings of an `exports` or `imports` value, under every condition. */
function conditionalTargets(data) {
    if ((0,formats_data/* isString */.Kg)(data))
        return [data.value];
    return [...(0,formats_data/* itemsOf */.S3)(data), ...(0,formats_data/* entriesOf */.Mc)(data).map(({ value }) => value)].flatMap(conditionalTargets);
}
/** `imports` in package.json. */
const subpathImportsOf = (project) => (0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(project.data, 'imports')).map(({ key, value }) => ({
    pattern: key,
    targets: conditionalTargets(value).flatMap((target) => (0,npm_names/* isPath */.uf)(target) ? pathDestination(project.id, target) : { specifier: target })
}));

;// CONCATENATED MODULE: ./src/npm/shipping/entries.ts
// The files at which a project's code starts.








const SCRIPT_PATH = /[\w@./-]{1,300}/g;
const INSTALL_SCRIPT = /^(?:pre|post)?install$/;
const START_SCRIPT = /^(?:pre|post)?start$|^start:prod(?:uction)?$/;
const TOOLING_SCRIPT = /(?:^|:)(?:pre|post)?(?:test|unit|e2e|coverage|bench|lint|check|format|build|bundle|compile|clean|gen|codegen|docs?|release|publish|version|pack|prepare)/;
const DEV_SCRIPT = /dev|debug|watch|local|demo|example|story/;
const CALLED_SCRIPT = /(?<=\b(?:npm run|pnpm(?: run)?|yarn(?: run)?) )[\w:.-]+/g;
/** A script may try the program itself. */
const PROGRAM = /(?:^|\/)(?:index|main|app|server|cli)\.\w+$/;
const SETTINGS_ARGUMENT = /(?<= (?:-c|--config)[ =])[\w./-]{1,300}/g;
const RUNNER = /\b(?:node|tsx|ts-node|bun|nodemon|pm2|pm2-runtime|forever|electron)\b/;
/** A field as it is published: pnpm and Yarn let `publishConfig` replace it. */
const published = (project, field) => (0,formats_data/* get */.Jt)(project.data, 'publishConfig', field) ?? (0,formats_data/* get */.Jt)(project.data, field);
const scriptsOf = (project) => (0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(project.data, 'scripts')).map(({ key, value }) => ({ name: key, text: (0,formats_data/* stringOf */.Je)(value) ?? '' }));
function entriesOfProject(context, project) {
    const { files, tree } = context;
    const pathsOf = (written) => written.flatMap((path) => (0,text_paths/* resolvePath */.o1)(project.id, path) ?? []);
    const fields = (...names) => pathsOf(names.flatMap((name) => conditionalTargets(published(project, name))));
    const namedIn = (texts) => pathsOf(texts.flatMap((text) => text.match(SCRIPT_PATH) ?? []).filter((word) => /\w[./]\w/.test(word)));
    const scripts = scriptsOf(project);
    const calledBy = ({ text }) => {
        const called = text.match(CALLED_SCRIPT) ?? [];
        return scripts.filter(({ name }) => called.includes(name) && !TOOLING_SCRIPT.test(name) && !DEV_SCRIPT.test(name));
    };
    const run = (name, callers = []) => {
        const first = [...scripts.filter((script) => name.test(script.name)), ...callers];
        return namedIn([...(0,collections/* reachable */.Gq)(first, calledBy)].map(({ text }) => text).filter((text) => RUNNER.test(text)));
    };
    const runBy = (tooling) => scripts
        .filter(({ name }) => TOOLING_SCRIPT.test(name) === tooling)
        .flatMap(({ text }) => text.split(/[&|;]/).filter((command) => RUNNER.test(command)))
        .flatMap((command) => namedIn([command.slice(command.search(RUNNER))]).find((path) => /\.[cm]?[jt]sx?$/.test(path)) ?? []);
    const settingsOfTools = pathsOf(scripts.filter(({ name }) => TOOLING_SCRIPT.test(name)).flatMap(({ text }) => text.match(SETTINGS_ARGUMENT) ?? []));
    const beside = files.filesIn(project.id);
    const deployed = beside
        .filter((name) => /^(?:Dockerfile|Procfile)$/i.test(name))
        .flatMap((name) => (0,mentions_search/* parsedOrNothing */._h)(tree, (0,text_paths/* childOf */.GG)(project.id, name), commands/* commandsIn */.G) ?? [])
        .flatMap(({ words, shipped }) => (shipped ? { name: '', text: words.join(' ') } : []));
    const actions = beside
        .filter((name) => /^action\.ya?ml$/.test(name))
        .flatMap((name) => (0,mentions_search/* orNothing */.bR)(() => tree.read((0,text_paths/* childOf */.GG)(project.id, name)))?.match(/^ +(?:main|pre|post):.*/gm) ?? []);
    // `browser` also swaps files for tests.
    const forBrowsers = fields('browser').filter((path) => roleOfPath((0,text_paths/* relativeTo */.Mf)(project.id, path)) !== 'dev');
    const exported = [...fields('main', 'module', 'exports', 'svelte', 'source', 'types'), ...forBrowsers].filter((path) => !path.endsWith('.json'));
    const binFolders = pathsOf(conditionalTargets((0,formats_data/* get */.Jt)(project.data, 'directories', 'bin')));
    const index = (0,text_paths/* childOf */.GG)(project.id, 'index.js');
    return {
        exported: exported.length === 0 && project.published && files.has(index) ? [index] : exported,
        commands: published(project, 'bin') ? fields('bin') : binFolders.flatMap((folder) => files.below(folder)),
        started: [...run(START_SCRIPT, deployed), ...namedIn(actions)],
        installers: run(INSTALL_SCRIPT),
        tooling: [...runBy(true).filter((file) => !PROGRAM.test(file) && !runBy(false).includes(file)), ...settingsOfTools],
        scripted: [...new Set(namedIn(scripts.map(({ text }) => text)))].flatMap((path) => files.hasFolder(path) ? [] : (fileAt(files, path) ?? []))
    };
}
/** The files from which a build may make a path: `src/cli/run.ts` for `dist/esm/cli/run.js`. */
function sourcesOfEntry({ files }, project, entry) {
    const parts = (0,text_paths/* relativeTo */.Mf)(project.id, entry).split('/');
    const isBuilt = /^(?:dist|build|out|lib|es|esm|cjs)\b/.test(parts[0] ?? '');
    const inside = isBuilt ? [parts.slice(1), parts.slice(2)].filter((rest) => rest.length > 0) : [];
    const paths = inside.flatMap((rest) => ['src', 'source', '.', 'lib'].map((root) => (0,text_paths/* childOf */.GG)(project.id, (0,text_paths/* childOf */.GG)(root, rest.join('/')))));
    const filesAt = (path) => {
        const [folder, pattern] = path.split(/\/[^/]*\*/);
        if (folder === undefined || pattern === undefined)
            return [fileAt(files, path) ?? []].flat();
        // A pattern for a whole tree says nothing about any one file in it.
        return /^(?:\.|src|source|lib)$/.test((0,text_paths/* relativeTo */.Mf)(project.id, folder)) ? [] : files.below(folder);
    };
    return [...filesAt(entry), ...(paths.map(filesAt).find((found) => found.length > 0) ?? [])];
}

;// CONCATENATED MODULE: ./src/npm/shipping/recipes.ts
// The command lines, configuration and scripts by which a bundler builds a project.





const RUNNERS = /^(?:(?:\w+=\S*|cross-env|npx|bunx|yarn|pnpm|exec|run|--?[\w-]+)\s+)*(?:\S*node_modules\/\.bin\/)?/;
const recipes_DEV_SCRIPT = /^(?:pre|post)?(?:test|e2e|bench|docs?|demo|example|playground|storybook|size|lint)|[:-](?:tests?|docs?|demo|examples?|playground|storybook)\b/;
const LINE_COMMENT = /\/\/(?<!\S\/\/).*/g;
const BUILD_SCRIPT = /(?:^|\/)(?:build|bundle|esbuild|gulpfile|webpack|rollup)[^/]*\.[cm]?[jt]s$/i;
/** Nothing when no bundler runs. Empty when none that runs inlines packages. */
function bundlerRecipes({ context }, project, entries) {
    const { files, tree } = context;
    const read = (file) => ((0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? '').replace(LINE_COMMENT, '');
    const scripts = scriptsOf(project).filter(({ name }) => !recipes_DEV_SCRIPT.test(name));
    const commands = scripts
        .flatMap(({ text }) => text.split(/&&|\|\||[;"|&]/))
        .map((part) => part.trim().replace(RUNNERS, ''));
    const beside = files.filesIn(project.id);
    const isBuildScript = (file) => BUILD_SCRIPT.test(file) ||
        scripts.some(({ name, text }) => /build|bundle|compile|pack/.test(name) && text.includes((0,text_paths/* nameOf */.Vb)(file)));
    const buildScripts = [
        ...new Set([
            ...entries.scripted,
            ...beside.filter((name) => BUILD_SCRIPT.test(name)).map((name) => (0,text_paths/* childOf */.GG)(project.id, name))
        ])
    ]
        .filter((file) => /\.[cm]?[jt]s$/.test(file) && isBuildScript(file))
        .map(read);
    const recipesOf = ({ command, config, api, inlinesNothing }) => {
        const configs = beside
            .filter((name) => config?.test(name) && /\.(?:[cm]?[jt]s|json)$/.test(name))
            .map((name) => read((0,text_paths/* childOf */.GG)(project.id, name)));
        const lines = commands.filter((line) => command.test(line));
        const programs = buildScripts.filter((text) => api?.test(text));
        // Vitest reads Vite's configuration too.
        const builds = configs.filter((text) => !/vitest|\btest\s*:/.test(text) || /\bbuild\s*:/.test(text) || beside.includes('index.html'));
        if (lines.length + programs.length + builds.length === 0)
            return undefined;
        const documents = [...programs, ...configs];
        return [lines, documents].some((texts) => holdsForAll(inlinesNothing, texts)) ? [] : [...lines, ...documents];
    };
    const running = bundlers/* BUNDLERS */.QQ.map(recipesOf).filter((recipes) => recipes !== undefined);
    const own = running.length > 0 ? running.flat() : undefined;
    if (own || !project.parent || scripts.some(({ name }) => /^(?:build|compile)/.test(name)))
        return own;
    // A workspace may build its members from the root.
    const inherited = lineageOf(project)
        .slice(1)
        .flatMap((parent) => {
        const names = files.filesIn(parent.id).filter((name) => /^(?:rollup|rolldown|tsup|tsdown)\.config\./.test(name));
        const recipes = names.map((name) => read((0,text_paths/* childOf */.GG)(parent.id, name)));
        return recipes.filter((text) => !bundlers/* BUNDLERS */.QQ.some(({ inlinesNothing }) => holdsForAll(inlinesNothing, [text])));
    });
    return inherited.length > 0 ? inherited : undefined;
}
/** Whether every build in some texts has a setting. One text can describe several builds. */
function holdsForAll(setting, texts) {
    if (!setting || texts.length === 0)
        return false;
    const count = (pattern, text) => text.match(new RegExp(pattern, 'g'))?.length ?? 0;
    return texts.every((text) => count(setting, text) >= Math.max(1, count(/\bentry(?:Points)?\s*:/, text)));
}
const EXTERNALS = /(?:--external[:= ]|(?<= )-e |\bexternals?['"]?\s*[:=]\s*)(\[[^\]]{0,4000}\]|\{[^}]{0,4000}\}|\S{1,500})/g;
const externalListsIn = (recipe) => [...recipe.matchAll(EXTERNALS)].map(([, list = '']) => list);
const recipes_namesIn = (list) => list.split(/[\s,'"`[\]{}:]+/);
/** One configuration describes several builds, and not all of them leave the package out. */
const isInlinedSomewhere = (recipes, name) => recipes.some((recipe) => {
    const lists = externalListsIn(recipe).filter((list) => /^\[\s*['"]/.test(list));
    const naming = lists.filter((list) => recipes_namesIn(list).includes(name));
    return naming.length > 0 && naming.length < lists.length;
});
/** The names that the bundler's configuration lists among those that it leaves out. */
function externalsIn(recipes, isLibrary) {
    const lists = recipes.flatMap(externalListsIn);
    return new Set(lists
        // An app that maps a package to a global gets it from a script tag.
        .filter((list) => isLibrary || !list.startsWith('{') || list.includes('commonjs'))
        .flatMap(recipes_namesIn));
}

;// CONCATENATED MODULE: ./src/npm/doubts/deferred.ts
// Signs that the author knows a package may be absent, where no guard around the load shows it.







/** How much text before a load may hold a remark about it. */
const LINES_ABOVE = 3;
const LONGEST_LINE = 300;
const DEFERRED_LOAD = /\bimport\s*\(|^[ \t].*\brequire(?:\.resolve)?\s*\(/m;
const REMARK = /\/[/*].*(?:@ts-ignore|@ts-expect-error|webpackIgnore|@vite-ignore|no-unresolved|no-missing-(?:require|import)|\boptional\b|\binstalled\b)/i;
const familyOf = (name) => name.replace(/\/.*/, '');
const loadingFile = (tree, file, imports) => ({
    file,
    lines: (0,collections/* lazy */.RZ)(() => ((0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? '').split('\n')),
    tried: (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(imports.filter(({ strength }) => strength === 'possible'), ({ specifier }) => familyOf((0,npm_names/* packageNameOf */.dG)(specifier) ?? '')))
});
/** Why a load that runs only on demand may be meant as optional, as a clause. */
function doubtAboutDeferred(project, { name, location }, file) {
    const lines = file
        .lines()
        .slice(Math.max(0, location.line - 1 - LINES_ABOVE), location.line)
        .map((text) => text.slice(0, LONGEST_LINE));
    const isAlone = /^\s*['"`]/.test(lines.at(-1) ?? '');
    if (!DEFERRED_LOAD.test(lines.slice(isAlone ? 0 : -1).join('\n')))
        return undefined;
    if (lines.some((text) => REMARK.test(text)))
        return 'it is loaded on demand, and a comment allows for its absence';
    if (project.published && lines.slice(-2).some((text) => /^\s*case\b/.test(text)))
        return 'it is one of several choices that are loaded on demand';
    const isDevDeclared = isDeclared(project, (0,npm_names/* keyOf */.TN)(name));
    if (isDevDeclared && project.published && (0,formats_data/* get */.Jt)(project.data, 'peerDependenciesMeta'))
        return 'it is loaded on demand, like an optional peer';
    if (isDevDeclared && ((0,kinds/* isTool */.DS)(name) || (0,kinds/* servesDevelopment */.A_)(name) || (0,kinds/* reloadsCode */.Yt)(name)))
        return 'it is a development tool that is loaded on demand';
    const [tried] = file.tried().get(familyOf(name)) ?? [];
    return tried && `it is loaded on demand, and the file can do without ${(0,strings/* code */.aY)(tried.specifier)}`;
}

;// CONCATENATED MODULE: ./src/npm/doubts/undeclared.ts
// Why production may do without a package that a shipped file requires and no declaration gives it.










/** A package may leave these out and hold what is compiled from them. */
const COMPILED = /^[^/]*(?:src|source|lib)\/|\.(?:[cm]?tsx?|jsx|vue|svelte)$/;
/** So many runtime declarations at a workspace's root are those of an app. */
const APP_AT_ROOT = 10;
class UndeclaredDoubts {
    parts;
    latest;
    constructor(parts) {
        this.parts = parts;
    }
    /** As a clause. `imports` are those of the use's file. */
    about(use, imports) {
        const { project, plan, importers } = this.parts;
        const [key = ''] = use.keys;
        if (plan.fate() === 'dev')
            return 'other projects use this private package only for development';
        return (this.inlined(key) ??
            importers.doubtAbout(use.location.file) ??
            this.lent(key) ??
            this.internal(key) ??
            this.hosted(key) ??
            this.inMeteorPackage(key, use.location.file) ??
            this.unpacked(use.location.file) ??
            doubtAboutDeferred(project, use, this.loading(use.location.file, imports)));
    }
    /** Uses come file by file, so keeping the latest spares both rereading it and holding every text. */
    loading(file, imports) {
        if (this.latest?.file !== file)
            this.latest = loadingFile(this.parts.repository.context.tree, file, imports);
        return this.latest;
    }
    inlined(key) {
        const { project, plan, inlines } = this.parts;
        const { unknown, isBundled, recipes } = plan.build;
        if (!isDeclared(project, key))
            return undefined;
        if (unknown !== undefined)
            return `${unknown} may bundle it`;
        if (inlines(key))
            return 'a project above declares it, and the build may inline it';
        return isBundled && isInlinedSomewhere(recipes, key) ? 'only some of the builds leave it out' : undefined;
    }
    /** Nobody can install, start or build it, so others take its files in by path. */
    lent(key) {
        const { project, plan } = this.parts;
        const isLoose = project.name === undefined && plan.entries.exported.length === 0 && !(0,formats_data/* get */.Jt)(project.data, 'scripts');
        const members = isLoose && project.parent ? (project.workspace?.packages.values() ?? []) : [];
        const declarer = [...members].find((other) => ownDeclarations(other, key).length > 0);
        return declarer && `${(0,strings/* code */.aY)(declarer.manifest)} declares it, and may take this code in`;
    }
    /** A member that offers bare TypeScript, below a root that holds the app's packages, only lacks `private`. */
    internal(key) {
        const { project, plan } = this.parts;
        const shared = project.parent?.declarations.filter(({ scope }) => scope === 'runtime') ?? [];
        const { exported } = plan.entries;
        const isBare = exported.length > 0 && exported.every((path) => /\.tsx?$/.test(path));
        return isBare && shared.length >= APP_AT_ROOT && isDeclared(project, key)
            ? 'a project above declares it, and this one does not seem to be published'
            : undefined;
    }
    /** An Electron app may keep a manifest of its own inside the one that installs Electron. */
    hosted(key) {
        const { repository, project } = this.parts;
        const outer = SERVED_AT_RUN_TIME.has(key)
            ? repository.projects.find((other) => (0,text_paths/* isWithin */.UO)(other.id, project.id) && ownDeclarations(other, key).length > 0)
            : undefined;
        return outer && `${(0,strings/* code */.aY)(outer.manifest)} declares the program that serves it`;
    }
    inMeteorPackage(key, file) {
        const manifest = (0,text_paths/* foldersUpFrom */.tD)((0,text_paths/* folderOf */.yS)(file))
            .map((folder) => (0,text_paths/* childOf */.GG)(folder, 'package.js'))
            .find((path) => this.meteorDependencies(path).has(key));
        return manifest && `${(0,strings/* code */.aY)(manifest)} has Meteor install it`;
    }
    meteorDependencies = (0,collections/* memoize */.Bj)((file) => {
        const { files, tree } = this.parts.repository.context;
        const text = files.has(file) ? (0,mentions_search/* orNothing */.bR)(() => tree.read(file)) : undefined;
        return new Set(/Npm\.depends\([^)]{0,8000}/.exec(text ?? '')?.[0].split(/[\s'"{},:]+/));
    });
    unpacked(file) {
        const path = (0,text_paths/* relativeTo */.Mf)(this.parts.project.id, file);
        const isLeftOut = !COMPILED.test(path) && this.npmignore()?.ignores(path) === true;
        return isLeftOut ? `${(0,strings/* code */.aY)('.npmignore')} leaves ${(0,strings/* code */.aY)(file)} out of the package` : undefined;
    }
    npmignore = (0,collections/* lazy */.RZ)(() => {
        const { repository, project } = this.parts;
        const { context } = repository;
        const file = (0,text_paths/* childOf */.GG)(project.id, '.npmignore');
        if (!project.published || (0,formats_data/* get */.Jt)(project.data, 'files') || !context.files.has(file))
            return undefined;
        return (0,gitignore/* ignoreRules */.ep)(((0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '').split('\n'));
    });
}

;// CONCATENATED MODULE: ./src/npm/doubts/unseen.ts
// Whether the code that a project's declarations serve may be out of sight.





/** As a clause. */
function doubtAboutUnseen(repository, project, layout) {
    const submodule = submodulesOf(repository).find((path) => (0,text_paths/* isWithin */.UO)(project.id, path) && (0,src_layout/* roleOfFolder */.SI)((0,text_paths/* relativeTo */.Mf)(project.id, path)) === 'shipped');
    if (submodule !== undefined)
        return `the submodule ${(0,strings/* code */.aY)(submodule)} is not scanned, and may use it`;
    const ignored = ignoredImportOf(repository, layout);
    if (ignored !== undefined)
        return `shipped code imports from ${(0,strings/* code */.aY)(ignored)}, which git ignores`;
    const reader = readerOfDeclarations(repository, layout);
    if (reader !== undefined)
        return `${(0,strings/* code */.aY)(reader)} goes through the declarations in package.json`;
    const main = mainOutOfSight(repository, project);
    if (main !== undefined)
        return `the project starts at ${(0,strings/* code */.aY)(main)}, which is not scanned as part of it`;
    const hasCode = repository.hasMembers(project) ||
        layout.sources.size + layout.unscanned().length > 0 ||
        layout.files.some((file) => /\.html?$/.test(file));
    const mayServeOthers = !hasCode && (0,src_layout/* holdsOtherThings */.wB)(repository.context.files.all, /\.[cm]?[jt]sx?$/);
    return mayServeOthers ? 'the project has no code of its own, so it may only fetch packages' : undefined;
}
/** A folder that is there although it is ignored: generated, or added by force. */
function ignoredImportOf({ context: { files, tree } }, { sources }) {
    const folders = [...sources.values()].flatMap(({ file, shipped, skim }) => (shipped ? skim.paths : []).flatMap((path) => (0,text_paths/* resolvePath */.o1)((0,text_paths/* folderOf */.yS)(file), (0,text_paths/* folderOf */.yS)(path)) ?? []));
    return [...new Set(folders)].find((folder) => !files.hasFolder(folder) &&
        (0,src_layout/* roleOfFolder */.SI)(folder) !== 'skipped' &&
        !/(?:^|\/)(?:lib|es|esm|cjs)(?:\/|$)/.test(folder) &&
        tree.ignores(`${folder}/`) &&
        tree.unlisted.list(folder).length > 0);
}
function readerOfDeclarations({ context: { tree } }, { sources }) {
    const isManifest = (specifier) => /^[./]+package(?:\.json)?$/.test(specifier);
    return [...sources.values()].find(({ file, shipped, skim }) => shipped &&
        (skim.paths.some(isManifest) || skim.leads.some(isManifest)) &&
        /(?:keys|entries)\(\s{0,40}[\w$]{1,40}\.dependencies\b/.test((0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? ''))?.file;
}
/** A manifest may be copied to the folder above before it is installed, and sources may be kept in a node_modules. */
function mainOutOfSight({ context: { files } }, { id, data, parent }) {
    const main = (0,formats_data/* stringOf */.Je)((0,formats_data/* get */.Jt)(data, 'main')) ?? '';
    const started = (0,formats_data/* stringOf */.Je)((0,formats_data/* get */.Jt)(data, 'scripts', 'start'))?.split(' ') ?? [];
    const kept = [main, ...started].find((path) => /^(?:\.\/)?[\w-]+\/node_modules\/[\w@]/.test(path));
    if (kept !== undefined)
        return kept;
    const [own, above] = [id, (0,text_paths/* folderOf */.yS)(id)].map((folder) => (0,text_paths/* resolvePath */.o1)(folder, main));
    const isAbove = !parent && own !== undefined && above !== undefined && !files.has(own) && files.has(above);
    return isAbove && !files.has((0,text_paths/* childOf */.GG)((0,text_paths/* folderOf */.yS)(id), 'package.json')) ? above : undefined;
}
function submodulesOf({ context: { files, tree } }) {
    const text = files.has('.gitmodules') ? (0,mentions_search/* orNothing */.bR)(() => tree.read('.gitmodules')) : undefined;
    return (text?.match(/(?<=^[ \t]{0,16}path ?= ?)\S.*/gm) ?? []).map((path) => path.trim());
}

;// CONCATENATED MODULE: ./src/npm/known/companions.ts

const STYLES = 'sass sass-embedded node-sass less stylus postcss';
const SQL = 'pg pg-native pg-query-stream mysql mysql2 mariadb sqlite3 better-sqlite3 oracledb mssql tedious';
const REACT = 'react react-dom';
const VIEWS = 'ejs pug jade hbs handlebars nunjucks mustache eta twig liquidjs';
/**
 * Peers of popular packages, for when no lock file records them, and the backends and plugins that they load by
 * themselves. A `*` on the right stands for whatever is declared.
 */
const knownCompanions = (0,table/* table */.tp)({
    // Compilers and bundlers
    [`ts-node ts-node-dev ts-jest ts-loader ts-morph ts-patch tsup tsdown unbuild tshy typedoc vue-tsc svelte-check tsd knip
    tslint @typescript-eslint/* @rollup/plugin-typescript vite-plugin-{dts,checker} rollup-plugin-{dts,typescript2}
    fork-ts-checker-webpack-plugin @astrojs/check @nestjs/cli @swc-node/register @microsoft/api-extractor`]: 'typescript',
    'ts-node tsup swc-loader unplugin-swc @swc/{cli,jest} @swc-node/register @nestjs/cli': '@swc/core',
    'ts-node-dev': 'ts-node',
    '@swc/core': '@swc/helpers',
    '@swc/cli': 'chokidar',
    '@rollup/plugin-typescript rollup-plugin-typescript2 @swc-node/register': 'tslib',
    'tsup tsdown': 'postcss publint @microsoft/api-extractor @arethetypeswrong/core unplugin-unused',
    'vite-plugin-checker': 'eslint stylelint vue-tsc @biomejs/biome',
    '@babel/{cli,node,register,eslint-parser} @babel/preset-* @babel/plugin-* babel-* babelify *-babel': '@babel/core',
    'babel-{loader,jest,register} babelify gulp-babel': 'babel-core',
    '@babel/plugin-transform-runtime': '@babel/runtime @babel/runtime-corejs{2,3}',
    '@babel/preset-env @vue/cli-plugin-babel @vitejs/plugin-legacy': 'core-js regenerator-runtime',
    'babel-plugin-react-compiler': 'react-compiler-runtime',
    'babel-plugin-relay react-relay': 'relay-compiler relay-runtime graphql',
    'vite rolldown-vite vitepress': `${STYLES} sugarss terser lightningcss esbuild jiti tsx`,
    '@vitejs/plugin-legacy': 'terser',
    // Bundlers resolve a dependency's import of a built-in module to the package of that name.
    'webpack vite esbuild rollup react-scripts react-native': 'assert buffer events process punycode querystring string_decoder url util',
    'vitepress vuepress': 'vue oxc-minify markdown-it-mathjax3',
    '@vitejs/plugin-vue vue-loader rollup-plugin-vue @vue/{test-utils,cli-service,vue3-jest} vue-jest': 'vue @vue/compiler-sfc vue-template-compiler pug',
    '@vitejs/plugin-react* @astrojs/react': `${REACT} babel-plugin-react-compiler`,
    'vite-plugin-pwa @vite-pwa/*': 'workbox-{window,build} @vite-pwa/assets-generator',
    'vite-plugin-solid': 'solid-js',
    '@preact/preset-vite': 'preact vite @babel/core preact-render-to-string',
    webpack: 'webpack-cli',
    'webpack-cli': 'webpack-dev-server webpack-bundle-analyzer ts-node',
    '*-loader mini-css-extract-plugin': 'webpack',
    'sass-loader gulp-sass grunt-sass rollup-plugin-{postcss,scss,styles} svelte-preprocess @rsbuild/plugin-sass': STYLES,
    '@pmmmwh/react-refresh-webpack-plugin @rspack/plugin-react-refresh': 'react-refresh',
    '@rspack/cli': '@rspack/{core,dev-server}',
    'parcel parcel-bundler': `@parcel/* parcel-plugin-* ${STYLES} typescript process buffer`,
    'laravel-mix @symfony/webpack-encore @vue/cli-service': `
    ${STYLES} {sass,less,stylus,postcss,resolve-url,vue,ts,file,pug-plain}-loader webpack webpack-{cli,notifier} core-js
    vue-template-compiler @vue/compiler-sfc @babel/{core,preset-env,preset-react}`,
    '@vue/cli-service': '@vue/cli-plugin-* vue-cli-plugin-*',
    '@vue/cli-plugin-eslint': 'eslint',
    '@vue/cli-plugin-typescript': 'typescript',
    '@vue/cli-plugin-unit-jest': 'jest babel-jest ts-jest @vue/vue{2,3}-jest',
    'autoprefixer cssnano tailwindcss': 'postcss',
    'autoprefixer postcss-preset-env @babel/preset-env': 'browserslist',
    '@tailwindcss/* daisyui @nuxt/ui nativewind': 'tailwindcss',
    '@tailwindcss/postcss': 'postcss',
    'unocss @unocss/* unplugin-icons astro-icon @nuxt/{icon,ui} @iconify/tailwind* @egoist/tailwindcss-icons': '@iconify/json',
    'unplugin-icons': '@svgr/{core,plugin-jsx} @vue/compiler-sfc',
    'unplugin-fonts vite-plugin-fonts': '@fontsource/* @fontsource-variable/*',
    '@nuxt/ui': '@iconify-json/{lucide,heroicons}',
    'load-grunt-tasks load-grunt-config jit-grunt matchdep': 'grunt-* grunt',
    'gulp-load-plugins': 'gulp-* gulp',
    'gulp gulp-cli': 'gulp ts-node @babel/register esbuild-register sucrase',
    'grunt-karma': 'karma',
    nx: '@nx/* @nrwl/* nx-cloud @swc-node/register @swc/core',
    '@nx/* @nrwl/*': 'nx',
    '@nx/js': '@swc/{cli,core,helpers} tslib typescript verdaccio',
    '@nx/jest': 'jest ts-jest ts-node babel-jest jest-util jest-environment-{jsdom,node} @swc/jest',
    '@nx/vite @nx/vitest': 'vite vitest',
    '@nx/angular': '@angular-devkit/{build-angular,core,schematics} @schematics/angular @angular/build ng-packagr',
    '@nx/eslint-plugin': 'eslint-config-prettier typescript-eslint @typescript-eslint/* @eslint/js angular-eslint',
    lerna: 'nx',
    '@lerna-lite/cli': '@lerna-lite/*',
    turbo: '@turbo/gen',
    'node-gyp node-gyp-build prebuildify prebuild-install cmake-js @mapbox/node-pre-gyp': 'node-addon-api nan',
    // Linters and release tools
    eslint: 'jiti',
    oxlint: 'oxlint-tsgolint',
    '@typescript-eslint/eslint-plugin': '@typescript-eslint/parser',
    'eslint-plugin-prettier': 'eslint-config-prettier',
    'eslint-plugin-vue': 'vue-eslint-parser @typescript-eslint/parser',
    'eslint-plugin-astro': 'eslint-plugin-jsx-a11y @typescript-eslint/parser',
    'eslint-plugin-import eslint-plugin-import-x': '@typescript-eslint/parser eslint-import-resolver-node',
    'eslint-import-resolver-typescript': 'eslint-plugin-import eslint-plugin-import-x',
    'eslint-config-airbnb': 'eslint-plugin-{import,jsx-a11y,react,react-hooks}',
    'eslint-config-airbnb-base': 'eslint-plugin-import',
    'eslint-config-airbnb-typescript eslint-config-standard-with-typescript eslint-config-love': '@typescript-eslint/{parser,eslint-plugin} eslint-plugin-{import,n,promise}',
    'eslint-config-standard eslint-config-semistandard': 'eslint-plugin-{import,n,node,promise,standard} eslint-config-standard',
    'eslint-config-next': 'typescript eslint-plugin-{react,react-hooks} @next/eslint-plugin-next',
    'eslint-config-{prettier,google,xo,turbo}': 'eslint',
    '@vue/eslint-config-*': 'eslint eslint-plugin-vue',
    'angular-eslint @angular-eslint/*': '@angular-eslint/* typescript-eslint @typescript-eslint/utils',
    'stylelint-config-{recommended-vue,standard-vue,html}': 'postcss-html',
    'stylelint-config-{standard,recommended}': 'stylelint',
    'prettier-plugin-organize-imports': 'typescript vue-tsc',
    'pretty-quick': 'prettier',
    '@commitlint/config-*': '@commitlint/cli',
    '@commitlint/cz-commitlint': 'commitizen inquirer',
    'size-limit': '@size-limit/* size-limit-*',
    'typedoc-vitepress-theme docusaurus-plugin-typedoc starlight-typedoc': 'typedoc typedoc-plugin-markdown',
    'patch-package': 'postinstall-postinstall',
    // Tests
    'jest jest-cli': 'ts-node esbuild-register babel-jest node-notifier jest-cli',
    'ts-jest': 'babel-jest jest-util @jest/{types,transform}',
    'jest-preset-angular @angular-builders/jest': 'jest jest-environment-jsdom jsdom ts-jest @angular/platform-browser-dynamic',
    'jest-expo @testing-library/react-native': 'jest react-test-renderer',
    vitest: `vite jsdom happy-dom @edge-runtime/vm @vitest/{ui,browser} @vitest/coverage-{v8,istanbul,c8} @vitest/browser-*`,
    '@vitest/browser @vitest/browser-* @storybook/{addon-vitest,test-runner} @web/test-runner-playwright': 'playwright webdriverio vitest @vitest/browser',
    '@nuxt/test-utils': '@vue/test-utils happy-dom jsdom playwright-core vitest @testing-library/vue',
    '@testing-library/{react,user-event}': '@testing-library/dom',
    '@testing-library/react enzyme-adapter-* @wojtekmaj/enzyme-adapter-*': `${REACT} react-test-renderer enzyme`,
    '@testing-library/react-hooks': `${REACT} react-test-renderer`,
    'karma karma-cli': 'karma-* karma',
    'karma-jasmine': 'jasmine-core',
    'karma-qunit': 'qunit',
    'karma-browserify': 'watchify',
    'ts-mocha': 'ts-node tsconfig-paths',
    c8: 'monocart-coverage-reports',
    '@playwright/test playwright playwright-core': '@playwright/browser-* playwright-{chromium,firefox,webkit}',
    '@axe-core/playwright': 'playwright-core',
    'puppeteer-extra': 'puppeteer puppeteer-core',
    '@wdio/cli': '@wdio/* wdio-* webdriverio expect-webdriverio chromedriver geckodriver ts-node tsx',
    'selenium-webdriver nightwatch protractor': 'chromedriver geckodriver edgedriver',
    testcafe: 'testcafe-*',
    appium: 'appium-*',
    '@stryker-mutator/core': '@stryker-mutator/*',
    '@vscode/test-cli': '@vscode/test-electron mocha',
    '@cypress/code-coverage': 'nyc istanbul-lib-coverage babel-plugin-istanbul',
    '@storybook/* @chromatic-com/storybook': `storybook ${REACT}`,
    '@storybook/*-vite': 'vite',
    '@storybook/{react-vite,react-webpack5,nextjs,nextjs-vite}': '@storybook/react',
    '@storybook/angular': '@compodoc/compodoc',
    // Frameworks
    next: `${REACT} sass sharp typescript babel-plugin-react-compiler @opentelemetry/api critters @swc/helpers postcss`,
    '@next/mdx': '@mdx-js/{loader,react}',
    'nextra nextra-theme-*': `next nextra ${REACT}`,
    'next-auth': 'nodemailer @auth/core',
    'next-i18next': 'i18next react-i18next',
    'nuxt nuxt3 docus': `vue vue-router vue-tsc typescript ${STYLES} sass-loader pug @nuxt/devtools @parcel/watcher`,
    '@nuxt/content docus': 'better-sqlite3 sqlite3 @libsql/client nuxt',
    '@nuxt/image': 'sharp ipx',
    '@nuxt/eslint': 'eslint',
    '@nuxtjs/i18n': 'vue-i18n',
    '@pinia/nuxt': 'pinia',
    '@vueuse/nuxt': '@vueuse/{core,components,motion,firebase,rxjs,sound,math,router}',
    '@vueuse/integrations': 'async-validator axios change-case drauu focus-trap fuse.js idb-keyval jwt-decode nprogress qrcode sortablejs universal-cookie',
    unstorage: `@vercel/{kv,blob} @upstash/redis @netlify/blobs @planetscale/database @capacitor/preferences ioredis idb-keyval
    aws4fetch db0 @azure/{cosmos,identity,storage-blob,data-tables,app-configuration,keyvault-secrets}`,
    'vuetify vite-plugin-vuetify vuetify-loader': 'vue vuetify vite-plugin-vuetify',
    'pinia vuex vuepress element-{plus,ui} primevue naive-ui': 'vue',
    '@quasar/app*': 'quasar vue vue-router pinia @quasar/extras @quasar/quasar-app-extension-* autoprefixer',
    '@sveltejs/kit': 'svelte vite @sveltejs/vite-plugin-svelte typescript',
    '@sveltejs/adapter-*': '@sveltejs/kit',
    '@sveltejs/adapter-cloudflare @cloudflare/vite-plugin @opennextjs/cloudflare @astrojs/cloudflare': 'wrangler',
    astro: `sharp ${STYLES} @astrojs/check typescript`,
    '@astrojs/*': 'astro',
    '@astrojs/starlight': 'sharp',
    '@astrojs/tailwind @astrojs/starlight-tailwind @nuxtjs/tailwindcss': 'tailwindcss',
    '@astrojs/solid-js @solidjs/*': 'solid-js',
    '@solidjs/start': 'vinxi',
    '@angular/core': 'rxjs zone.js tslib @angular/{compiler,common,platform-browser}',
    '@angular/platform-browser': '@angular/animations',
    '@angular/{material,cdk}': '@angular/{cdk,forms,animations}',
    '@angular/ssr': '@angular/{platform-server,router}',
    '@angular/build @angular-devkit/build-angular ng-packagr @analogjs/*': `
    @angular/{compiler,compiler-cli,core,localize,platform-server,service-worker,ssr,build} typescript tslib ng-packagr
    karma karma-{jasmine,chrome-launcher,coverage,jasmine-html-reporter} vitest tailwindcss ${STYLES} browser-sync`,
    '@angular-builders/*': '@angular-devkit/build-angular',
    '@ng-bootstrap/ng-bootstrap': '@popperjs/core @angular/{localize,forms}',
    '@ngrx/*': '@ngrx/store rxjs',
    '@rx-angular/*': '@rx-angular/cdk',
    primeng: '@angular/{cdk,animations,forms}',
    '@nestjs/{core,common}': `
    @nestjs/{core,common,platform-express,microservices,websockets} reflect-metadata rxjs class-{validator,transformer}`,
    '@nestjs/cli': '@nestjs/schematics @swc/cli ts-loader tsconfig-paths webpack source-map-support',
    '@nestjs/swagger': 'swagger-ui-express @fastify/static class-{validator,transformer}',
    '@nestjs/websockets': '@nestjs/platform-socket.io',
    '@nestjs/microservices': '@grpc/{grpc-js,proto-loader} amqplib amqp-connection-manager ioredis kafkajs mqtt nats',
    '@nestjs/platform-fastify @nestjs/serve-static': '@fastify/{static,view}',
    '@nestjs/apollo': '@apollo/{server,gateway,subgraph} @as-integrations/* @nestjs/graphql graphql',
    '@nestjs/graphql': 'ts-morph',
    '@nestjs/cache-manager': 'cache-manager keyv',
    '@nestjs/terminus': '@nestjs/axios',
    '@nestjs/sequelize': 'sequelize-typescript',
    '@nestjs-modules/mailer': `nodemailer ${VIEWS} mjml`,
    'nestjs-pino': 'pino-http',
    '@react-router/dev': `react-router @react-router/{node,serve} isbot vite typescript ${REACT}`,
    '@remix-run/dev': `@remix-run/{node,react,serve} isbot vite typescript ${REACT} tailwindcss postcss`,
    'react-router-dom': 'react-router',
    '@docusaurus/core': `@mdx-js/react ${REACT} @docusaurus/{faster,module-type-aliases,types}`,
    '@docusaurus/preset-classic': 'prism-react-renderer',
    '@docusaurus/theme-mermaid': '@mermaid-js/layout-elk',
    'docusaurus-plugin-sass gatsby-plugin-sass': STYLES,
    gatsby: REACT,
    'gatsby-plugin-mdx': '@mdx-js/{react,mdx}',
    'gatsby-plugin-image gatsby-remark-images': 'gatsby-{plugin,transformer}-sharp gatsby-source-filesystem',
    'gatsby-plugin-react-helmet': 'react-helmet',
    'gatsby-plugin-styled-components': 'babel-plugin-styled-components',
    'gatsby-remark-prismjs': 'prismjs',
    'react-scripts': `${REACT} typescript sass node-sass tailwindcss @babel/plugin-proposal-private-property-in-object`,
    '@craco/craco react-app-rewired': 'react-scripts',
    '@slidev/cli': '@slidev/theme-* slidev-{theme,addon}-* playwright-chromium',
    'hexo hexo-cli': 'hexo-* hexo',
    'ember-cli': `
    ember-* @ember/* @glimmer/* @embroider/* @ember-data/* loader.js broccoli-asset-rev tracked-built-ins webpack qunit
    @babel/core`,
    '@strapi/strapi': `@strapi/* strapi-* ${SQL} ${REACT} react-router-dom styled-components`,
    sails: 'sails-* @sailshq/* grunt',
    'egg egg-bin': 'egg-*',
    payload: 'graphql sharp',
    'sanity next-sanity': `styled-components ${REACT}`,
    '@adonisjs/core': '@adonisjs/assembler reflect-metadata ts-node ts-node-maintained @swc/core pino-pretty',
    '@adonisjs/lucid': `${SQL} luxon`,
    '@tarojs/cli': '@tarojs/*',
    '@dcloudio/vite-plugin-uni': '@dcloudio/*',
    // Mobile and desktop
    'react-native': `
    react @react-native-community/cli* @react-native/{gradle-plugin,codegen,metro-config,babel-preset}
    @babel/{core,runtime,preset-env} react-native-{windows,macos}`,
    expo: `
    react react-dom react-native react-native-web @expo/{metro-runtime,ngrok,webpack-config} @babel/core
    expo-{dev-client,updates,system-ui,splash-screen,build-properties,insights,font,asset}`,
    'expo-router': `expo expo-{constants,linking,status-bar} @react-navigation/{native,drawer,bottom-tabs,elements}`,
    'expo-router @react-navigation/*': `
    react-native-{screens,safe-area-context,gesture-handler,reanimated} @react-navigation/native
    @react-native-masked-view/masked-view`,
    '@react-navigation/material-top-tabs react-native-tab-view': 'react-native-{pager-view,tab-view}',
    'react-native-reanimated': 'react-native-worklets',
    '@gorhom/bottom-sheet moti nativewind': 'react-native-{reanimated,gesture-handler,safe-area-context}',
    'lucide-react-native react-native-{qrcode-svg,chart-kit,svg-transformer} victory-native': 'react-native-svg',
    'react-native-paper': 'react-native-{vector-icons,safe-area-context}',
    'react-native-mmkv react-native-unistyles': 'react-native-nitro-modules',
    '@react-native-firebase/*': '@react-native-firebase/app',
    '@capacitor/{core,cli}': '@capacitor/* @capacitor-community/* cordova-plugin-*',
    'cordova cordova-android cordova-ios': 'cordova-*',
    '@ionic/{angular,react,vue}': 'ionicons @ionic/angular-toolkit @capacitor/core',
    'electron-builder electron-vite electron-packager @electron/packager @electron-forge/cli electronmon': 'electron',
    '@electron-forge/plugin-vite electron-vite': 'vite',
    '@electron-forge/plugin-fuses': '@electron/fuses',
    // Interface libraries
    '@mui/{material,system,joy,styled-engine} @chakra-ui/react': '@emotion/{react,styled}',
    '@mui/{icons-material,lab} @mui/x-*': '@mui/{material,system}',
    '@mui/x-date-pickers*': 'dayjs date-fns luxon moment',
    '@chakra-ui/react @nextui-org/* @heroui/*': 'framer-motion',
    '@emotion/styled': '@emotion/react',
    '@mantine/*': '@mantine/{core,hooks}',
    '@mantine/dates': 'dayjs',
    '@mantine/charts': 'recharts',
    '@mantine/carousel': 'embla-carousel embla-carousel-react',
    '@radix-ui/* @mui/* @mantine/* antd styled-components framer-motion recharts react-* @tanstack/react-*': REACT,
    'styled-components recharts': 'react-is',
    bootstrap: '@popperjs/core popper.js jquery',
    'react-chartjs-2 vue-chartjs ng2-charts chartjs-* chartkick': 'chart.js',
    'react-plotly.js': 'plotly.js',
    'react-map-gl': 'mapbox-gl maplibre-gl',
    'react-konva': 'konva',
    '@monaco-editor/react react-monaco-editor monaco-editor-webpack-plugin': 'monaco-editor',
    '@react-three/*': 'three @react-three/fiber',
    '@tiptap/*': '@tiptap/{core,pm}',
    '@tiptap/extension-code-block-lowlight': 'lowlight highlight.js @tiptap/extension-code-block',
    '@tiptap/extension-{mention,emoji}': '@tiptap/suggestion',
    '@tiptap/extension-color': '@tiptap/extension-text-style',
    '@lexical/*': 'lexical',
    'slate-*': 'slate',
    'y-*': 'yjs',
    '@fortawesome/{react,vue,angular}-fontawesome': '@fortawesome/fontawesome-svg-core',
    '@stripe/react-stripe-js': '@stripe/stripe-js',
    '@hookform/resolvers': 'react-hook-form',
    'react-final-form': 'final-form',
    'react-day-picker': 'date-fns',
    '@reduxjs/toolkit': 'react-redux',
    zustand: 'immer use-sync-external-store',
    '@tanstack/react-query-* @trpc/{react-query,tanstack-react-query,next}': '@tanstack/react-query',
    '@trpc/*': '@trpc/{server,client}',
    '@uppy/*': '@uppy/core',
    'rehype-pretty-code': 'shiki',
    // Servers and data
    'typeorm knex sequelize sequelize-typescript db-migrate': SQL,
    typeorm: 'mongodb redis ioredis sql.js @sap/hana-client @google-cloud/spanner reflect-metadata ts-node',
    sequelize: 'pg-hstore snowflake-sdk ibm_db',
    'objection bookshelf': 'knex',
    'db-migrate': 'db-migrate-*',
    'node-pg-migrate connect-pg-simple pg-query-stream pg-cursor @prisma/adapter-pg': 'pg',
    pg: 'pg-native',
    'drizzle-orm drizzle-kit': `
    drizzle-orm pg postgres mysql2 better-sqlite3 @libsql/client @neondatabase/serverless @planetscale/database
    @vercel/postgres @electric-sql/pglite expo-sqlite`,
    '@prisma/client': 'prisma',
    prisma: '@prisma/client',
    '@mikro-orm/core': '@mikro-orm/*',
    'mongodb mongoose': `
    kerberos snappy saslprep socks aws4 gcp-metadata bson-ext @mongodb-js/zstd mongodb-client-encryption
    @aws-sdk/credential-providers`,
    'connect-mongo': 'mongodb express-session',
    'connect-redis connect-pg-simple': 'express-session',
    sqlite: 'sqlite3',
    keyv: '@keyv/*',
    'ws socket.io engine.io': 'bufferutil utf-8-validate',
    'discord.js @discordjs/voice': `
    bufferutil utf-8-validate zlib-sync erlpack @discordjs/opus opusscript sodium sodium-native libsodium-wrappers
    tweetnacl ffmpeg-static`,
    'node-fetch': 'encoding',
    debug: 'supports-color',
    'jsdom pdfjs-dist jest-environment-jsdom': 'canvas',
    chokidar: 'fsevents',
    config: 'js-yaml yaml json5 toml hjson',
    'consolidate @ladjs/consolidate koa-views email-templates': VIEWS,
    'pino-http fastify-cli': 'pino',
    'class-transformer tsyringe inversify typedi type-graphql routing-controllers': 'reflect-metadata',
    'type-graphql routing-controllers': 'class-{validator,transformer}',
    '@apollo/* apollo-* @graphql-codegen/* @graphql-tools/* urql @urql/* mercurius nexus @pothos/core': 'graphql',
    '@apollo/client': 'rxjs graphql-ws subscriptions-transport-ws',
    'apollo-link-ws': 'subscriptions-transport-ws',
    'request-promise request-promise-*': 'request',
    '@graphql-codegen/cli': '@parcel/watcher',
    '@graphql-codegen/{cli,client-preset,typed-document-node}': '@graphql-typed-document-node/core',
    '@opentelemetry/* @vercel/otel': '@opentelemetry/api',
    '@aws-sdk/lib-dynamodb': '@aws-sdk/client-dynamodb',
    '@aws-sdk/lib-storage @aws-sdk/s3-request-presigner multer-s3': '@aws-sdk/client-s3',
    'aws-cdk-lib cdktf cdk8s': 'constructs',
    'aws-cdk-lib': 'esbuild',
    'firebase-functions': 'firebase-admin',
    '@supabase/ssr @supabase/auth-helpers-*': '@supabase/supabase-js',
    '@langchain/* langchain': '@langchain/core',
    'ai @ai-sdk/* @modelcontextprotocol/sdk @t3-oss/env-*': 'zod',
    'wagmi @wagmi/* @rainbow-me/rainbowkit': 'viem wagmi @tanstack/react-query',
    '@nomicfoundation/hardhat-toolbox*': `
    @nomicfoundation/* @typechain/* typechain hardhat-gas-reporter solidity-coverage chai ethers viem ts-node typescript`,
    '@typechain/*': 'typechain ethers',
    hardhat: 'ts-node typescript'
});

;// CONCATENATED MODULE: ./src/npm/known/versions.ts
/** Plugins that were loaded by being installed. */
const ONCE_AUTOLOADED = [
    { name: 'nuxt', before: [3, 0], packages: 'core-js' },
    {
        name: 'prettier',
        before: [3, 0],
        packages: 'prettier-plugin-* @{prettier/,trivago/prettier-,ianvs/prettier-}plugin-*'
    },
    { name: 'typedoc', before: [0, 24], packages: 'typedoc-plugin-*' }
];
/** Parts that came with the package. */
const ONCE_INCLUDED = [
    { name: 'jest', before: [28, 0], packages: 'jest-environment-jsdom' }
];

;// CONCATENATED MODULE: ./src/npm/facts.ts
// Facts about packages: from the project's graph where it has them, and from rows and naming conventions besides.








const contentsOf = (declaration) => [
    ...(0,kinds/* knownContents */.oQ)(declaration.key),
    ...forOldVersion(ONCE_INCLUDED, declaration)
];
function companionsOf(key, code) {
    const resolved = code.graph.resolve(key);
    const recorded = resolved?.peers?.map(npm_names/* keyOf */.TN);
    // ESLint looks for a shared configuration's plugins from the project, so projects declare them once more.
    const plugins = key.includes('eslint-config') ? (resolved?.requires() ?? []).map((required) => required.key) : [];
    const patterns = [
        ...knownCompanions(key),
        ...nearestDeclarations(code.project, key).flatMap((one) => forOldVersion(ONCE_AUTOLOADED, one)),
        ...plugins.filter((name) => name.includes('eslint')),
        ...(recorded ?? likelyPeersOf(key))
    ];
    const { project } = code;
    const declared = (pattern) => pattern.includes('*')
        ? lineageOf(project).flatMap(({ declarations }) => declarations.map((one) => one.key).filter((one) => (0,table/* matches */.cK)(pattern, one)))
        : [pattern].filter((one) => isDeclared(project, one));
    return [...new Set(patterns.flatMap(declared))].filter((other) => other !== key);
}
/** An extension is named after its host, shares a scope with its core, or is a set of lint rules. */
const likelyPeersOf = (0,collections/* memoize */.Bj)((key) => {
    const { scope, base } = splitName(key);
    if (scope === 'types' || (0,kinds/* standsAlone */.pX)(key))
        return [];
    const parts = base.split('-').slice(0, 8);
    const runs = parts.flatMap((_, start) => [1, 2].map((length) => parts.slice(start, start + length).join('-')));
    const isExtension = kindWordOf(key) !== undefined;
    const isRuleSet = key.includes('eslint-config') && knownCompanions(key).length === 0;
    return [
        ...[scope, ...runs].filter((name) => (0,kinds/* isHost */.jU)(name) || (isExtension && !key.includes('eslint'))),
        ...(scope === '' ? [] : [`@${scope}/core`, scope]),
        ...(isRuleSet ? ['eslint-plugin-*', '*/eslint-plugin', '@typescript-eslint/*'] : [])
    ];
});
/** What the rows hold for the declared version. A range whose start is not plain counts as the latest. */
function forOldVersion(rows, { key, spec = '' }) {
    const own = rows.filter(({ name }) => name === key);
    const [, major, minor = '0'] = (own.length > 0 ? /^[~^=]?(\d+)(?:\.(\d+))?[^|]*$/.exec(spec) : null) ?? [];
    if (major === undefined)
        return [];
    return own.flatMap(({ before, packages }) => (Number(major) - before[0] || Number(minor) - before[1]) < 0 ? (0,table/* names */.Dy)(packages) : []);
}
function stubbedBy(key) {
    if (!key.startsWith('@types/'))
        return [];
    const name = key.slice('@types/'.length);
    return [name.includes('__') ? `@${name.replace('__', '/')}` : name, ...(0,kinds/* alsoStubs */.FT)(key)];
}
/** A build of a native package for one platform, declared so that every lock file holds it. */
const PLATFORM_BUILD = /[/-](?:darwin|linux|linuxmusl|win32|windows|android|freebsd|wasm32)-(?:x64|arm|ia32|64|universal|wasi|riscv|ppc|s390)/;
function kindOf({ key, scope }) {
    if ((0,kinds/* isPassive */.i7)(key) || PLATFORM_BUILD.test(key))
        return 'passive';
    return (0,kinds/* isTool */.DS)(key) || (scope === 'dev' && /[/-]cli$/.test(key) && !(0,kinds/* isScriptHelper */.w2)(key)) ? 'tool' : 'library';
}

;// CONCATENATED MODULE: ./src/npm/config/query.ts
// Reads values in which a key can stand more than once, and a list can stand for alternatives.

/** The value, or the items of a list and of the lists inside it. */
const flatten = (data) => data === undefined ? [] : data.kind === 'list' ? data.items.flatMap(flatten) : [data];
const allEntries = (data) => flatten(data).flatMap(formats_data/* entriesOf */.Mc);
/** Every value at a path of keys, through lists. `*` is any key, and `**` any number of keys. */
function valuesAt(data, ...path) {
    const found = [];
    const follow = (value, step) => {
        const key = path[step];
        if (key === undefined)
            found.push(value);
        else {
            if (key === '**')
                follow(value, step + 1);
            followEntries(value, step);
        }
    };
    const followEntries = (holder, step) => {
        const key = path[step];
        if (holder.kind === 'list')
            for (const item of holder.items)
                followEntries(item, step);
        if (holder.kind !== 'map')
            return;
        for (const entry of holder.entries) {
            if (key === '**')
                follow(entry.value, step);
            else if (key === '*' || entry.key === key)
                follow(entry.value, step + 1);
        }
    };
    if (data)
        follow(data, 0);
    return found;
}
const stringsAt = (data, ...path) => valuesAt(data, ...path)
    .flatMap(flatten)
    .filter(formats_data/* isString */.Kg);

// EXTERNAL MODULE: ./src/mentions/config-files.ts
var config_files = __webpack_require__(9975);
;// CONCATENATED MODULE: ./src/npm/config/scope.ts


const EXPORTS = 'exports';
const isFunction = (node) => 'params' in node && 'body' in node;
/** A property's name, unless it is computed. */
function nameOfKey(key, computed) {
    if (key.type === 'StringLiteral' || key.type === 'NumericLiteral')
        return String(key.value);
    return key.type === 'Identifier' && !computed ? key.name : undefined;
}
const LONGEST_PATH = 40;
/** `a.b['c']` as its names. A part that has none is empty, and so is the start of a very long path. */
function scope_pathOf(node) {
    const names = [];
    for (let current = node;;) {
        if (current.type === 'TSNonNullExpression')
            current = current.expression;
        else if ((current.type === 'MemberExpression' || current.type === 'OptionalMemberExpression') &&
            names.length < LONGEST_PATH) {
            names.push(nameOfKey(current.property, current.computed) ?? '');
            current = current.object;
        }
        else
            return [current.type === 'Identifier' ? current.name : '', ...names.reverse()];
    }
}
/** The names that a pattern binds, each with the keys that lead to its value, and its default. */
function namesOfPattern(node, take = []) {
    if (node.type === 'Identifier')
        return [{ name: node.name, take }];
    if (node.type === 'RestElement')
        return namesOfPattern(node.argument, take);
    if (node.type === 'AssignmentPattern') {
        return namesOfPattern(node.left, take).map((bound) => node.left.type === 'Identifier' ? { ...bound, fallback: node.right } : bound);
    }
    if (node.type === 'ArrayPattern')
        return node.elements.flatMap((item) => (item ? namesOfPattern(item, ['']) : []));
    if (node.type !== 'ObjectPattern')
        return [];
    return node.properties.flatMap((property) => property.type === 'RestElement'
        ? namesOfPattern(property, take)
        : namesOfPattern(property.value, [...take, nameOfKey(property.key, property.computed) ?? '']));
}
const bodies = new WeakMap();
/** Of a program or a function, without the functions inside it. */
function bodyOf(owner) {
    const known = bodies.get(owner);
    if (known)
        return known;
    const bindings = new Map();
    const declared = new Set();
    const returns = isFunction(owner) && owner.body.type !== 'BlockStatement' ? [owner.body] : [];
    const bind = (name, binding) => void (0,collections/* getOrSet */.IO)(bindings, name, () => []).push(binding);
    const declare = (pattern, node) => {
        for (const { name, take, fallback } of namesOfPattern(pattern)) {
            declared.add(name);
            if (node)
                bind(name, { node, take });
            if (fallback)
                bind(name, { node: fallback });
        }
    };
    const store = (path, node, isItem = false) => {
        const [name = '', ...put] = path[0] === 'module' && path[1] === EXPORTS ? path.slice(1) : path;
        if (name !== '')
            bind(name, { node, put, isItem });
    };
    if (isFunction(owner))
        for (const parameter of owner.params)
            declare(parameter);
    walk(owner, (node) => {
        if (node === owner)
            return true;
        if (node.type === 'VariableDeclarator')
            declare(node.id, node.init);
        else if (node.type === 'FunctionDeclaration' && node.id)
            declare(node.id, node);
        else if (node.type === 'ReturnStatement' && node.argument)
            returns.push(node.argument);
        else if (node.type === 'AssignmentExpression')
            store(scope_pathOf(node.left), node.right);
        else if (node.type === 'ExportDefaultDeclaration')
            store([EXPORTS], node.declaration);
        else if (node.type === 'TSExportAssignment')
            store([EXPORTS], node.expression);
        else if (node.type === 'ExportNamedDeclaration' && !node.source) {
            for (const [name, local] of namedExports(node))
                store(name === 'default' ? [EXPORTS] : [EXPORTS, name], local);
        }
        else if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
            const path = scope_pathOf(node.callee);
            const method = path.pop();
            const [first, ...rest] = node.arguments;
            if (method === 'push' || method === 'unshift')
                for (const item of node.arguments)
                    store(path, item, true);
            // Karma hands its configuration to a method of the function's parameter.
            else if (method === 'set' && first?.type === 'ObjectExpression' && rest.length === 0)
                returns.push(first);
            else if (method === 'assign' && path[0] === 'Object' && first)
                for (const item of rest)
                    store(scope_pathOf(first), item);
        }
        return !isFunction(node);
    });
    const body = { bindings, declared, returns };
    bodies.set(owner, body);
    return body;
}
function namedExports({ declaration, specifiers }) {
    if (declaration?.type === 'VariableDeclaration') {
        return declaration.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [[id.name, id]] : []));
    }
    return specifiers.flatMap((specifier) => specifier.type === 'ExportSpecifier' ? [[nameOfKey(specifier.exported, false) ?? '', specifier.local]] : []);
}

;// CONCATENATED MODULE: ./src/npm/config/evaluate.ts




/** Variables that refer to each other can make a small file stand for a huge value. */
const MOST_STEPS = 200_000;
/** Functions whose result is, for our purposes, the path or name that they are given. */
const PATH_FUNCTION = /^(?:resolve|join|normalize\w*|fileURLToPath|pathToFileURL|URL|dirname|slash|getAbsolutePath)$/;
const OWN_FOLDER = /^(?:__dirname|process\.cwd)$/;
const KEEPS_ITEMS = /^(?:filter|flat|slice|sort|reverse|concat|toString)$/;
const rangeOf = (node) => ({ start: node.start ?? 0, end: node.end ?? 0 });
const unknown = (node) => ({ kind: 'scalar', value: null, ...rangeOf(node) });
const evaluate_text = (value, { start, end }) => ({ kind: 'scalar', value, start, end });
const isUnknown = (data) => data.kind === 'scalar' && data.value === null;
const evaluate_under = (key, value, { start, end } = value) => ({
    kind: 'map',
    start,
    end,
    entries: [{ key, value, start, end }]
});
/** Alternatives as one value: maps are merged, and anything else makes a list. */
function union(values, node) {
    const known = values.some((value) => value.kind === 'map') ? values.filter((value) => !isUnknown(value)) : values;
    if (known.length < 2)
        return known[0] ?? unknown(node);
    return known.every((value) => value.kind === 'map')
        ? { kind: 'map', entries: known.flatMap(formats_data/* entriesOf */.Mc), ...rangeOf(node) }
        : { kind: 'list', items: known.flatMap((value) => (value.kind === 'list' ? value.items : value)), ...rangeOf(node) };
}
/** Works out what expressions may be, for one file. */
class Evaluator {
    /** How often it has had to unite the branches of a condition, or several assignments. */
    choices = 0;
    steps = 0;
    depth = 0;
    active = new Set();
    value(node, scope) {
        if (++this.steps > MOST_STEPS || this.depth > limits/* LIMITS */.b.nesting)
            return unknown(node);
        this.depth++;
        const data = this.expression(node, scope);
        this.depth--;
        return data;
    }
    variable(name, node, scope) {
        const values = [];
        for (let current = scope; current; current = current.parent) {
            const owner = current;
            const given = owner.arguments?.get(name);
            if (given)
                values.push(this.charged(given, node));
            for (const binding of owner.bindings.get(name) ?? []) {
                if (++this.steps > MOST_STEPS)
                    break;
                values.push(...this.once(binding, () => this.bound(binding, owner)));
            }
            if (owner.declared.has(name))
                break;
        }
        if (values.length > 1)
            this.choices++;
        return union(values, node);
    }
    /** An argument is worked out once, yet each use of it makes the result larger. */
    charged(data, node) {
        const pending = [data];
        for (let next = pending.pop(); next; next = pending.pop()) {
            if (++this.steps > MOST_STEPS)
                return unknown(node);
            for (const item of (0,formats_data/* itemsOf */.S3)(next))
                pending.push(item);
            for (const entry of (0,formats_data/* entriesOf */.Mc)(next))
                pending.push(entry.value);
        }
        return data;
    }
    once(guard, work) {
        if (this.active.has(guard))
            return [];
        this.active.add(guard);
        const data = work();
        this.active.delete(guard);
        return [data];
    }
    bound({ node, take = [], put = [], isItem }, scope) {
        if (put.length > limits/* LIMITS */.b.includeDepth)
            return unknown(node);
        const value = isItem ? this.list([node], node, scope) : union(valuesAt(this.value(node, scope), ...take), node);
        return put.reduceRight((inner, key) => evaluate_under(key, inner), value);
    }
    expression(node, scope) {
        const either = (...nodes) => union(this.values(nodes, scope), node);
        if (isFunction(node))
            return this.result(node, [], scope);
        switch (node.type) {
            case 'StringLiteral':
            case 'NumericLiteral':
            case 'BooleanLiteral':
                return { kind: 'scalar', value: node.value, ...rangeOf(node) };
            case 'TemplateLiteral': {
                const inserted = this.values(node.expressions, scope);
                const parts = node.quasis.flatMap(({ value }, i) => [
                    evaluate_text(value.cooked ?? '', rangeOf(node)),
                    inserted[i] ?? []
                ]);
                return this.joined(parts.flat(), '', node);
            }
            case 'BinaryExpression':
                return node.operator === '+'
                    ? this.joined(this.values([node.left, node.right], scope), '', node)
                    : unknown(node);
            case 'ArrayExpression':
                return this.list(node.elements, node, scope);
            case 'ObjectExpression':
                return { kind: 'map', entries: node.properties.flatMap((item) => this.entries(item, scope)), ...rangeOf(node) };
            case 'Identifier':
                return OWN_FOLDER.test(node.name) ? evaluate_text('.', rangeOf(node)) : this.variable(node.name, node, scope);
            case 'MemberExpression':
            case 'OptionalMemberExpression': {
                const key = nameOfKey(node.property, node.computed) ?? '*';
                if (node.object.type === 'MetaProperty' && key === 'dirname')
                    return evaluate_text('.', rangeOf(node));
                if (key === '*')
                    this.choices++;
                const object = this.value(node.object, scope);
                return (0,formats_data/* isString */.Kg)(object) && /^(?:pathname|href)$/.test(key) ? object : union(valuesAt(object, key), node);
            }
            case 'ConditionalExpression':
                this.choices++;
                return either(node.consequent, node.alternate);
            case 'LogicalExpression':
                this.choices++;
                return node.operator === '&&' ? either(node.right) : either(node.left, node.right);
            case 'AssignmentExpression':
                return either(node.right);
            case 'AwaitExpression':
            case 'SpreadElement':
                return either(node.argument);
            case 'TSAsExpression':
            case 'TSSatisfiesExpression':
            case 'TSNonNullExpression':
            case 'TSTypeAssertion':
            case 'TypeCastExpression':
                return either(node.expression);
            case 'CallExpression':
            case 'OptionalCallExpression':
            case 'NewExpression':
                return this.call(node, scope);
            default:
                return unknown(node);
        }
    }
    values(nodes, scope) {
        return this.steps > MOST_STEPS ? [] : nodes.map((node) => this.value(node, scope));
    }
    list(elements, node, scope) {
        const items = elements.flatMap((element) => {
            const value = element ? this.value(element, scope) : undefined;
            return element?.type === 'SpreadElement' && value?.kind === 'list' ? value.items : (value ?? []);
        });
        return { kind: 'list', items, ...rangeOf(node) };
    }
    entries(property, scope) {
        if (property.type === 'SpreadElement')
            return allEntries(this.value(property, scope));
        const key = nameOfKey(property.key, property.computed) ?? (0,formats_data/* stringOf */.Je)(this.value(property.key, scope)) ?? '';
        const value = this.value(property.type === 'ObjectMethod' ? property : property.value, scope);
        return [{ key, value, ...rangeOf(property) }];
    }
    /** An unknown start of a path is taken for the file's own folder. */
    joined(parts, separator, node) {
        const known = parts.filter((part) => (0,formats_data/* stringOf */.Je)(part) !== '');
        const [first, ...rest] = known.map(formats_data/* stringOf */.Je);
        const startsPath = rest[0] !== undefined && (separator === '/' || rest[0].startsWith('/'));
        if ((first === undefined && !startsPath) || rest.includes(undefined))
            return unknown(node);
        const value = [first ?? '.', ...rest].join(separator).replace(/^(?:\.\/)+(?=\.\.?\/)/, '');
        return value.length > 4096 ? unknown(node) : evaluate_text(value, rangeOf(node));
    }
    result(callee, given, parent) {
        if (!isFunction(callee))
            return unknown(callee);
        const passed = new Map();
        for (const [index, parameter] of callee.params.slice(0, given.length).entries()) {
            for (const { name, take } of namesOfPattern(parameter)) {
                passed.set(name, union(valuesAt(given[index], ...take), parameter));
            }
        }
        const scope = { ...bodyOf(callee), parent, arguments: passed };
        if (scope.returns.length > 1)
            this.choices++;
        return this.once(callee, () => union(this.values(scope.returns, scope), callee))[0] ?? unknown(callee);
    }
    call(node, scope) {
        const { callee } = node;
        const path = scope_pathOf(callee);
        const name = path.at(-1) ?? '';
        const given = this.values(node.arguments, scope);
        if (OWN_FOLDER.test(path.join('.')))
            return evaluate_text('.', rangeOf(node));
        const local = name === 'getAbsolutePath' ? undefined : functionOf(callee, scope);
        const result = local && this.result(local.node, given, local.scope);
        if (result && !isUnknown(result))
            return (0,formats_data/* isString */.Kg)(result) ? evaluate_text(result.value, rangeOf(node)) : result;
        if (PATH_FUNCTION.test(name) && given.every((value) => value.kind === 'scalar')) {
            return this.joined(name === 'resolve' || name === 'join' ? given : given.slice(0, 1), '/', node);
        }
        const object = callee.type === 'MemberExpression' ? this.value(callee.object, scope) : undefined;
        if (object && KEEPS_ITEMS.test(name))
            return union([object, ...(name === 'concat' ? given : [])], node);
        const options = given.filter((value) => value.kind !== 'scalar');
        if (path[0] === 'Object' && name === 'keys' && options[0]?.kind === 'map') {
            return { kind: 'list', items: options[0].entries.map((entry) => evaluate_text(entry.key, entry)), ...rangeOf(node) };
        }
        if (/^(?:map|flatMap|reduce)$/.test(name))
            return unknown(node);
        return union([...(object?.kind === 'map' ? [object] : []), ...options], node);
    }
}
function functionOf(callee, scope) {
    if (isFunction(callee))
        return { node: callee, scope };
    if (callee.type !== 'Identifier')
        return undefined;
    let owner = scope;
    while (owner && !owner.declared.has(callee.name))
        owner = owner.parent;
    const node = owner?.bindings.get(callee.name)?.[0]?.node;
    return owner && node && isFunction(node) ? { node, scope: owner } : undefined;
}

;// CONCATENATED MODULE: ./src/npm/config/literals.ts




/** What the file exports. Named exports are keys of it. Throws a `FileError`. */
const literalsOf = (text, file) => {
    const program = parseProgram(text, file);
    return new Evaluator().variable(EXPORTS, program, bodyOf(program));
};
const BRANCH = /^(?:If|Switch|Try)Statement$|^(?:Conditional|Logical)Expression$/;
/** `require('knex')(…)` is `knex(…)`. */
function calleeOf(node) {
    const [argument] = node.type === 'CallExpression' && scope_pathOf(node.callee).join() === 'require' ? node.arguments : [];
    return argument?.type === 'StringLiteral' ? [argument.value] : scope_pathOf(node);
}
/** The calls and `new` expressions, anywhere in the file, whose callee is accepted. Throws a `FileError`. */
function callsIn(text, file, accepts) {
    const program = parseProgram(text, file);
    const evaluator = new Evaluator();
    const calls = [];
    const scopeOf = (ancestors) => ancestors.filter(isFunction).reduce((parent, owner) => ({ ...bodyOf(owner), parent }), bodyOf(program));
    walk(program, (node, all) => {
        if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
            return;
        const callee = calleeOf(node.callee);
        if (!accepts(callee))
            return;
        const ancestors = abridged(all);
        const { choices } = evaluator;
        const values = evaluator.values(node.arguments, scopeOf(ancestors));
        const isUnconditional = evaluator.choices === choices && !ancestors.some(({ type }) => BRANCH.test(type));
        calls.push({ callee, arguments: values, isUnconditional, isInFunction: ancestors.some(isFunction) });
    });
    return calls;
}

;// CONCATENATED MODULE: ./src/npm/known/tools.ts
// What tools cannot start without: the settings whose values they load as packages.

const asIs = (value) => value;
const except = (builtIn, naming = asIs) => (value) => builtIn.test(value) ? undefined : naming(value);
const only = (pattern, naming = asIs) => (value) => pattern.test(value) ? naming(value) : undefined;
const oneOf = (packages) => (value) => Object.hasOwn(packages, value) ? packages[value] : undefined;
/** For a setting that takes local files without `./` too. */
const unlessFile = except(/^[^@].*\/.*\.\w+$|^[^/]*\.(?:[cm]?[jt]sx?|json)$|^(?:src|tests?|lib|spec|config|scripts)(?:\/|$)/);
/** `x` is `prefix-x`, `@s` is `@s/prefix`, and `@s/x` is `@s/prefix-x`. */
const prefixed = (prefix) => (value) => {
    const [, scope = '', name = ''] = /^(@[^/]+(?:\/|$))?(.*)$/s.exec(value) ?? [];
    if (name === '')
        return `${scope.replace('/', '')}/${prefix}`;
    return name.split('/')[0]?.includes(prefix) ? value : `${scope}${prefix}-${name}`;
};
const eslintPlugin = prefixed('eslint-plugin');
const eslintConfig = except(/^eslint:/, (value) => value.startsWith('plugin:') ? eslintPlugin(value.slice(7, value.lastIndexOf('/'))) : prefixed('eslint-config')(value));
const babel = (kind) => (value) => {
    if (value.startsWith('module:'))
        return value.slice(7);
    if (/^[^@].*\/|^@.*\/.*\//.test(value))
        return value;
    return value.startsWith('@babel/')
        ? value.replace(new RegExp(`^@babel/(?!${kind}-)`), `@babel/${kind}-`)
        : prefixed(`babel-${kind}`)(value);
};
const beforeColon = (value) => value.split(':')[0];
const loader = only(/^[^!]*(?:-loader|^@[^/]+\/(?:loader|webpack))(?:$|[/?])/);
const isScopedOrPrefixed = (prefix) => only(new RegExp(`^@|^${prefix}-`));
const rc = (name) => new RegExp(`^(?:\\.config/\\.?|\\.)${name}rc(?:\\.\\w+)?$|^${name}\\.config\\.(?:[cm]?[jt]s|json)$`, 'i');
const script = (stem) => new RegExp(`^(?:${stem})\\.[cm]?[jt]s$`, 'i');
const tools_TOOLS = [
    {
        packages: 'eslint',
        files: /^\.eslintrc(?:\.(?:c?js|json|ya?ml))?$/i,
        key: 'eslintConfig',
        supersededBy: /^eslint\.config\./i,
        alwaysExpands: true,
        loads: Object.fromEntries(['', 'overrides.'].flatMap((at) => [
            [`${at}extends`, eslintConfig],
            [`${at}plugins`, eslintPlugin],
            [`${at}parser`, except(/^espree$/)]
        ]))
    },
    { packages: 'prettier', files: rc('prettier'), key: 'prettier', loads: { '': unlessFile, '**.plugins': unlessFile } },
    {
        packages: 'stylelint',
        files: rc('stylelint'),
        key: 'stylelint',
        loads: { '**.extends': asIs, '**.plugins': asIs, '**.customSyntax': asIs }
    },
    {
        packages: '@babel/core @babel/cli babel-loader babel-jest',
        files: rc('babel'),
        key: 'babel',
        loads: Object.fromEntries(['', 'env.*.', 'overrides.'].flatMap((at) => [
            [`${at}presets`, babel('preset')],
            [`${at}plugins`, babel('plugin')]
        ]))
    },
    {
        packages: 'jest',
        files: /^jest\.config\.(?:[cm]?[jt]s|json)$/i,
        key: 'jest',
        loads: {
            preset: unlessFile,
            testEnvironment: (value) => environmentSpecifier('jest', value),
            'transform.*': unlessFile,
            setupFiles: unlessFile,
            setupFilesAfterEnv: unlessFile,
            snapshotSerializers: unlessFile,
            watchPlugins: isScopedOrPrefixed('jest'),
            testResultsProcessor: unlessFile,
            reporters: except(/^(?:default|summary|github-actions|agent)$/, unlessFile)
        }
    },
    {
        packages: 'vitest',
        files: script('vite(?:st)?\\.config'),
        loads: {
            'test.environment': (value) => environmentSpecifier('vitest', value),
            // The default provider is often written out by projects that never measure coverage.
            'test.coverage.provider': oneOf({ istanbul: '@vitest/coverage-istanbul' }),
            'test.setupFiles': only(/^@[^/]/)
        }
    },
    {
        packages: 'mocha',
        files: rc('mocha'),
        key: 'mocha',
        loads: { require: unlessFile, loader: unlessFile, import: unlessFile, reporter: only(/^@|mocha/) }
    },
    { packages: 'nyc c8', files: rc('nyc'), key: 'nyc', loads: { extends: unlessFile, require: unlessFile } },
    {
        packages: 'webpack @rspack/core',
        files: script('(?:webpack|rspack)(?:\\.[\\w-]+)*'),
        loads: { 'module.rules.**.loader': loader, 'module.rules.**.use': loader }
    },
    {
        packages: 'postcss postcss-cli postcss-loader next vite',
        files: rc('postcss'),
        key: 'postcss',
        // Next.js has its own copies of the two that it once advised listing.
        loads: { 'plugins{}': except(/^postcss-(?:flexbugs-fixes|preset-env|import)$/), plugins: asIs }
    },
    {
        packages: 'storybook @storybook/react @storybook/vue3 @storybook/angular',
        files: /^\.storybook\/main\.[cm]?[jt]s$/i,
        loads: { addons: asIs, 'addons.name': asIs, framework: asIs, 'framework.name': asIs }
    },
    {
        packages: '@commitlint/cli commitlint',
        files: rc('commitlint'),
        key: 'commitlint',
        loads: { extends: (value) => (/^@[^/]+\//.test(value) ? value : prefixed('commitlint-config')(value)) }
    },
    {
        packages: 'semantic-release',
        files: rc('release'),
        key: 'release',
        loads: { extends: asIs, plugins: asIs }
    },
    {
        packages: 'release-it',
        files: /^\.release-it\.\w+$/i,
        key: 'release-it',
        loads: { 'plugins{}': asIs }
    },
    { packages: '@changesets/cli', files: /^\.changeset\/config\.json$/i, loads: { changelog: asIs } },
    { packages: 'commitizen', files: /^\.czrc$/i, loads: { path: only(/^cz-|^@/) } },
    {
        packages: 'typedoc',
        files: /^typedoc(?:\.config)?\.(?:[cm]?js|jsonc?)$/i,
        key: 'typedocOptions',
        loads: { plugin: asIs }
    },
    {
        packages: 'nuxt',
        files: script('nuxt\\.config'),
        loads: { modules: unlessFile, buildModules: unlessFile, extends: except(/:/, unlessFile) }
    },
    {
        packages: '@docusaurus/core',
        files: script('docusaurus\\.config'),
        loads: {
            presets: (value) => value === 'classic' ? '@docusaurus/preset-classic' : isScopedOrPrefixed('docusaurus')(value),
            plugins: only(/^@docusaurus\/plugin-|^docusaurus-plugin-/),
            themes: only(/^@docusaurus\/theme-|^docusaurus-theme-/)
        }
    },
    {
        packages: '@angular/cli',
        files: /^angular\.json$/i,
        loads: {
            'projects.*.architect.*.builder': only(/^@angular(?:-devkit\/build-angular|\/build|-eslint\/builder|-builders\/[\w-]+):/, beforeColon)
        }
    },
    {
        packages: '@nestjs/cli',
        files: /^nest-cli\.json$/i,
        loads: { 'compilerOptions.builder': oneOf({ swc: '@swc/core' }) }
    },
    {
        packages: 'gatsby',
        files: script('gatsby-config'),
        loads: { plugins: isScopedOrPrefixed('gatsby'), 'plugins.resolve': isScopedOrPrefixed('gatsby') }
    },
    { packages: 'expo', files: /^app\.(?:json|config\.[jt]s)$/i, loads: { 'expo.plugins': asIs, plugins: asIs } },
    {
        packages: '@electron-forge/cli',
        files: script('forge\\.config'),
        loads: { 'makers.name': asIs, 'plugins.name': asIs, 'publishers.name': asIs }
    },
    { packages: 'serverless', files: /^serverless\.(?:ya?ml|[jt]s|json)$/i, loads: { plugins: asIs } }
];

;// CONCATENATED MODULE: ./src/npm/indirect/required.ts
// What the settings of known tools load.














const SETTINGS_FOLDERS = ['.config', '.storybook', '.changeset'];
const IS_CODE = /\.[cm]?[jt]s$/i;
const toolsReading = (0,collections/* memoize */.Bj)((path) => tools_TOOLS.filter(({ files }) => files.test(path)));
function configuredUses(code) {
    const { context, project } = code;
    const inFolders = SETTINGS_FOLDERS.flatMap((folder) => context.files.filesIn((0,text_paths/* childOf */.GG)(project.id, folder)).map((name) => `${folder}/${name}`));
    const isInUse = (tool) => (0,table/* words */.aL)(tool.packages).some((key) => isDeclared(project, key)) && !isSuperseded(code, tool);
    const inFiles = [...context.files.filesIn(project.id), ...inFolders].flatMap((path) => toolsReading(path)
        .filter((tool) => isInUse(tool) && isWorthParsing(code, tool, (0,text_paths/* childOf */.GG)(project.id, path)))
        .flatMap((tool) => usesOf(code, tool, (0,text_paths/* childOf */.GG)(project.id, path), settingsIn(code, (0,text_paths/* childOf */.GG)(project.id, path)))));
    const inManifest = tools_TOOLS.flatMap((tool) => {
        const settings = tool.key === undefined ? undefined : (0,formats_data/* get */.Jt)(project.data, tool.key);
        return settings && isInUse(tool) ? usesOf(code, tool, project.manifest, settings) : [];
    });
    return [...inFiles, ...inManifest];
}
const isSuperseded = ({ context, project }, { supersededBy }) => supersededBy !== undefined &&
    lineageOf(project).some(({ id }) => context.files.filesIn(id).some((name) => supersededBy.test(name)));
/** Code is parsed only if one of its strings could name an undeclared package. The lazy search finds declared ones. */
function isWorthParsing({ context, project }, { loads }, file) {
    if (context.exhaustive)
        return true;
    const text = (0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '';
    const strings = (0,collections/* lazy */.RZ)(() => [...new Set(text.match(/(?<=['"`])[\w@][^\s'"`]{0,299}(?=['"`])/g))]);
    return Object.entries(loads).some(([path, naming]) => {
        const key = /\w+(?=\W*$)/.exec(path)?.[0];
        if (key === undefined ? !/^\s*["']/.test(text) : !text.includes(key))
            return false;
        if (path.endsWith('{}') || !IS_CODE.test(file))
            return true;
        const names = strings().flatMap((value) => (0,npm_names/* packageNameOf */.dG)(naming(value) ?? '') ?? []);
        return names.some((name) => !isDeclared(project, (0,npm_names/* keyOf */.TN)(name)));
    });
}
function settingsIn({ context: { tree } }, file) {
    return IS_CODE.test(file)
        ? (0,mentions_search/* parsedOrNothing */._h)(tree, file, literalsOf)
        : (0,mentions_search/* parsedOrNothing */._h)(tree, file, config_files/* readConfig */.X)?.documents[0];
}
/** A name, the names of a list, and the first of each `[name, options]` pair. */
function namesAt(settings, path) {
    const values = valuesAt(settings, ...path.replace('{}', '').split('.').filter(Boolean));
    if (path.endsWith('{}')) {
        const enabled = values.flatMap(formats_data/* entriesOf */.Mc).filter(({ value }) => value.kind !== 'scalar' || value.value !== false);
        return enabled.map(({ key, start, end }) => ({ kind: 'scalar', value: key, start, end }));
    }
    const items = values.flatMap((value) => (value.kind === 'list' ? value.items : value));
    return items.map((item) => (0,formats_data/* itemsOf */.S3)(item)[0] ?? item).filter(formats_data/* isString */.Kg);
}
function usesOf(code, tool, file, settings) {
    const { context, project } = code;
    const loaded = Object.entries(tool.loads).flatMap(([path, naming]) => namesAt(settings, path).flatMap(({ value, start }) => {
        const specifier = (0,npm_names/* isPath */.uf)(value) || /^[<~$]|^@\/|\s|^$|^.{301}/.test(value) ? undefined : naming(value);
        return specifier === undefined ? [] : { specifier, value, start };
    }));
    if (loaded.length === 0)
        return [];
    const locate = (0,position/* locationsIn */.Yh)(file, context.tree.read(file));
    const isLocal = (value) => [value, `plugins/${value}`].some((written) => {
        const path = (0,text_paths/* resolvePath */.o1)(project.id, written);
        return path !== undefined && (fileAt(context.files, path) !== undefined || context.files.hasFolder(path));
    });
    return loaded.flatMap(({ specifier, value, start }) => {
        const declared = isDeclared(project, (0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(specifier) ?? ''));
        // Most tools also take the full name of a package that does not follow their convention.
        const isFullName = !declared && specifier !== value && isDeclared(project, (0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(value) ?? ''));
        if (!declared && (isLocal(value) || (isFullName && !tool.alwaysExpands)))
            return [];
        const sighting = {
            strength: 'required',
            shipped: false,
            location: locate(start),
            reason: `loads ${(0,strings/* code */.aY)(value)}`
        };
        return code.useOfSpecifier(specifier, sighting) ?? [];
    });
}

;// CONCATENATED MODULE: ./src/npm/indirect/compilers.ts
// What compilers load, and the helper packages that the code they write imports.










const compilerUses = (code) => [...tsconfigUses(code), ...tslibUses(code), ...babelUses(code)];
const filesNamed = ({ context, project }, pattern) => context.files
    .filesIn(project.id)
    .filter((name) => pattern.test(name))
    .map((name) => (0,text_paths/* childOf */.GG)(project.id, name));
const hasScript = ({ project }, pattern) => stringsAt(project.data, 'scripts', '*').some(({ value }) => pattern.test(value));
const TSCONFIG = /^[jt]sconfig(?:[.-].+)?\.json$/i;
/** The types of Node alone, which many list, need no use. */
const NAMES_PACKAGES = /"types"\s*:\s*\[(?!\s*(?:"node"\s*)?\])|"extends"\s*:\s*(?:\[|"[^.])/;
function tsconfigUses(code) {
    const { tree } = code.context;
    return filesNamed(code, TSCONFIG).flatMap((file) => {
        const text = (0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? '';
        if (!NAMES_PACKAGES.test(text))
            return [];
        const settings = (0,mentions_search/* parsedOrNothing */._h)(tree, file, json/* parseJson */.q);
        const locate = (0,position/* locationsIn */.Yh)(file, text);
        const bases = stringsAt(settings, 'extends').flatMap(({ value, start }) => {
            const sighting = { shipped: false, location: locate(start), reason: `extends ${(0,strings/* code */.aY)(value)}` };
            return code.useOfSpecifier(value, { ...sighting, strength: 'required' }) ?? [];
        });
        // With `typeRoots`, a name may be a folder of the project.
        const strength = (0,formats_data/* get */.Jt)(settings, 'compilerOptions', 'typeRoots') ? 'possible' : 'type';
        const types = stringsAt(settings, 'compilerOptions', 'types').flatMap(({ value, start }) => {
            const sighting = { shipped: false, location: locate(start), reason: `includes the types of ${(0,strings/* code */.aY)(value)}` };
            const stub = /^[\w.-]+$/.test(value) && !(0,npm_names/* isPath */.uf)(value) ? (0,npm_names/* stubNameOf */.js)(value) : undefined;
            if (stub === undefined)
                return [code.useOfSpecifier(value, { ...sighting, strength }) ?? []].flat();
            // Which of the two packages holds the types is not known, so neither can be called missing.
            const name = isDeclared(code.project, (0,npm_names/* keyOf */.TN)(stub)) ? stub : value;
            return [{ name, keys: [(0,npm_names/* keyOf */.TN)(name)], strength: 'possible', ...sighting }];
        });
        return [...bases, ...types];
    });
}
/** Syntax for which TypeScript calls a helper under these options. */
function helperSyntax({ options }) {
    const target = typeof options.target === 'string' ? options.target.toLowerCase() : 'esnext';
    const year = target === 'es6' ? 2015 : Number(/\d+/.exec(target)?.[0] ?? Infinity);
    const isCommonJs = typeof options.module === 'string' && options.module.toLowerCase() === 'commonjs';
    const patterns = [
        options.experimentalDecorators === true && String.raw `^[ \t]*@[A-Z]\w*\(`,
        year < 2017 && String.raw `^[^/*\n]{0,200}\basync (?:function\b|\(|\w+ ?(?:\(|=>))`,
        year < 2015 && String.raw `^(?:export )?class \w+ extends `,
        isCommonJs && String.raw `^export \* from `
    ].filter((pattern) => pattern !== false);
    return patterns.length === 0 ? undefined : new RegExp(patterns.join('|'), 'm');
}
function tslibUses(code) {
    const { context, project, sources, tsconfigs } = code;
    const config = tsconfigs.over(project.id).find(({ options }) => options.importHelpers !== undefined);
    const compiled = config ? sources.filter(({ file }) => /(?<!\.d)\.[cm]?tsx?$/.test(file)) : [];
    const shipped = compiled.filter((source) => source.shipped);
    const first = shipped[0] ?? compiled[0];
    if (config?.options.importHelpers !== true || !first)
        return [];
    const use = (strength, location) => {
        const reason = `is compiled with ${(0,strings/* code */.aY)('importHelpers')}`;
        return [{ name: 'tslib', keys: ['tslib'], strength, shipped: first.shipped, location, reason }];
    };
    const declarations = (project.published ? ownDeclarations : nearestDeclarations)(project, 'tslib');
    const emits = config.options.noEmit !== true && config.options.emitDeclarationOnly !== true;
    const isCompiledByTsc = hasScript(code, /\b(?:tsc|nest build)\b(?![^&;]{0,200}--(?:noEmit|emitDeclarationOnly))/);
    const isLacking = isCompiledByTsc ? declarations.every(({ scope }) => scope === 'dev') : !isDeclared(project, 'tslib');
    const syntax = emits && isLacking && helperSyntax(config);
    const doubt = isCompiledByTsc ? undefined : `no script is seen to run ${(0,strings/* code */.aY)('tsc')}`;
    for (const { file } of syntax ? shipped : []) {
        const text = (0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '';
        const offset = syntax ? text.search(syntax) : -1;
        if (offset >= 0)
            return use('required', (0,position/* locationsIn */.Yh)(file, text)(offset)).map((one) => ({ ...one, doubt }));
    }
    return use('possible', { file: first.file, line: 1, column: 1 });
}
function babelUses(code) {
    const { context, project } = code;
    const files = filesNamed(code, /^\.babelrc|^babel\.config\.|^\.swcrc$/i).map((file) => ({
        file,
        settings: settingsIn(code, file)
    }));
    return [...files, { file: project.manifest, settings: (0,formats_data/* get */.Jt)(project.data, 'babel') }].flatMap(({ file, settings }) => {
        if (!settings)
            return [];
        const locate = (offset) => (0,position/* locationsIn */.Yh)(file, context.tree.read(file))(offset);
        // In code, the setting may hold for tests alone.
        const isCertain = hasScript(code, /\bbabel\s/) && !/\b(?:env|test)\b[^'"]/i.test(textOfCode(code, file));
        const use = (name, offset, reason, isRequired = false) => ({
            name,
            keys: [name],
            strength: isRequired && isCertain ? 'required' : 'possible',
            shipped: true,
            location: locate(offset),
            reason: `makes the compiled code import ${reason}`
        });
        const corejs = valuesAt(settings, 'plugins', 'corejs').find((value) => (0,formats_data/* scalarOf */.ol)(value) !== false);
        const version = (0,formats_data/* scalarOf */.ol)((0,formats_data/* get */.Jt)(corejs, 'version') ?? corejs);
        const runtime = corejs ? `@babel/runtime-corejs${String(version ?? 3).charAt(0)}` : '@babel/runtime';
        const hasHelpers = valuesAt(settings, 'plugins', 'helpers').every((value) => (0,formats_data/* scalarOf */.ol)(value) !== false);
        return [
            ...namesAt(settings, 'plugins')
                .filter(({ value }) => /^@babel\/(?:plugin-)?transform-runtime$/.test(value))
                .map(({ start }) => use(runtime, start, 'its helpers', hasHelpers)),
            ...stringsAt(settings, '**', 'useBuiltIns').map(({ start }) => use('core-js', start, 'polyfills')),
            ...valuesAt(settings, 'jsc', 'externalHelpers').map(({ start }) => use('@swc/helpers', start, 'its helpers'))
        ];
    });
}
const textOfCode = ({ context }, file) => /\.[cm]?[jt]s$/i.test(file) ? context.tree.read(file) : '';

// EXTERNAL MODULE: ./src/mentions/values.ts
var values = __webpack_require__(1613);
// EXTERNAL MODULE: ./src/mentions/shell.ts
var shell = __webpack_require__(2937);
;// CONCATENATED MODULE: ./src/npm/indirect/naming.ts
// Whether a word of a command or a value names a package.

const INSTALLED_PATH = /node_modules[/\\](?:\.bin[/\\]([\w.-]+)|((?:@[\w.~-]+[/\\])?\w[\w.~-]*))/g;
/** The packages and commands that paths into `node_modules` lead to. */
function installedPathsIn(text) {
    if (!text.includes('node_modules'))
        return [];
    return [...text.matchAll(INSTALLED_PATH)].map(({ 1: command, 2: name, index: offset }) => ({
        name: name && (0,npm_names/* keyOf */.TN)(name.replace('\\', '/')),
        command,
        offset
    }));
}
const EMBEDDED = /(?:\b(?:import|from) ?|\b(?:import|require)\()['"]((?:@[\w.-]+\/)?\w[\w.-]*)\/|(?:^|\s)(?:-r|--require|--import|--loader)[ =]['"]?([\w@][\w./-]*)/g;
/** In generated code, a path into a package; in a command line, a preload. A bare import there is mostly a sample. */
const embeddedPathsIn = (text) => [...text.matchAll(EMBEDDED)].map(([, path, preload]) => ({ name: (0,npm_names/* packageNameOf */.dG)(path ?? preload ?? '') }));
const leadsInto = (path, { key, commands }) => path.name === key || (path.command !== undefined && commands.includes(path.command));
/** Reads `a/sub`, `a:builder`, `a!b?x`, `a,b`, `~a`, `npm:a@1`, `module:a` and `plugin:a/recommended`. */
function naming_namesIn(word) {
    if (word.length > 300 || word.includes('://'))
        return [];
    return word.split(/[!,]/).flatMap((part) => {
        const written = part.replace(/^(?:~|\^|(?:plugin|module|npm|pkg):)/, '').replace(/(?<=.)[:@=$].*/s, '');
        const name = /^@[\w.-]+$/.test(written) ? written : (0,npm_names/* packageNameOf */.dG)(written);
        return name === undefined ? [] : { key: (0,npm_names/* keyOf */.TN)(name), isBare: name === part, isPlugin: part.startsWith('plugin:') };
    });
}
/** `surroundings` is in lower case. `kind` is what the place takes, where that is plain. */
function isShortFor({ key }, sought, surroundings, kind) {
    return sought.shortForms.some((form) => (form.text === key || (form.text.startsWith('@') && key.startsWith(`${form.text}/`))) &&
        (kind === undefined || form.kind === kind || !/^(?:plugin|config|preset)$/.test(form.kind)) &&
        form.families.some((family) => surroundings.includes(family)));
}

;// CONCATENATED MODULE: ./src/npm/indirect/commands.ts
// Packages in shell commands: as the program, behind a wrapper, or named by an argument.







const MANAGERS = /^(?:npm|pnpm|yarn|bun)$/;
const commands_RUNNERS = /^(?:npx|pnpx|bunx)$/;
const MANAGES_PACKAGES = /^(?:i|install|ci|add|remove|rm|uninstall|un|up|update|upgrade|link|unlink|why|ls|list|view|info|audit|outdated|dedupe|patch|pkg|config|set|global|publish|pack|create|init|dlx|rebuild)$/;
const SELECTS_MEMBER = /^(?:-F|--filter|-w|--workspace|workspace|-C|--dir|--cwd|--prefix)$/;
const EXCLUDING_OPTION = /^--?(?:ignore|exclude|omit|skip|reject|filter|scope|name)/;
const EXTERNAL_OPTION = /^--external:(.+)/;
const PRELOAD_OPTION = /^(?:-r|--require|--import|--(?:experimental-)?loader|-p|--package|--plugins?|--use)$/;
const programOf = (word = '') => (0,text_paths/* nameOf */.Vb)(word.replaceAll('\\', '/')).replace(/\.(?:cmd|exe)$|(?<=.)@.*/, '');
/** What a package manager is asked to run: a script or a command, with its arguments. */
function managerOperands(words) {
    const manager = programOf(words[0]);
    if (!MANAGERS.test(manager))
        return undefined;
    let next = 1;
    let isScript = manager === 'npm';
    for (let word = words[next]; word !== undefined; word = words[++next]) {
        if (SELECTS_MEMBER.test(word) && (word !== '-w' || manager === 'npm'))
            next++;
        else if (word === 'exec' || word === 'x')
            isScript = false;
        else if (word === 'run' || word === 'run-script')
            isScript = manager === 'npm' || manager === 'pnpm';
        else if (!/^(?:-|workspaces$|foreach$|recursive$)/.test(word))
            break;
    }
    const manages = MANAGES_PACKAGES.test(words[next] ?? '') && !words.slice(0, next).includes('run');
    return { words: manages ? [] : words.slice(next), isScript };
}
/** The command, and those that it is given as quoted arguments. */
function withInner(command, depth = 0) {
    if (depth > limits/* LIMITS */.b.includeDepth / 8 || takesNoPackages(programOf(command.words[0])))
        return [command];
    const inner = command.words.slice(1).flatMap((word) => {
        const value = word.replace(/^(?:--?)?\w[\w-]*=/, '');
        return /^\S+\s/.test(value) ? (0,shell/* parseShell */.aV)(value.startsWith('-') ? `node ${value}` : value) : [];
    });
    return [command, ...inner.flatMap((one) => withInner(one, depth + 1))];
}
const commandsOfScript = (script) => (0,shell/* parseShell */.aV)(script).flatMap((one) => withInner(one));
/** What a bundler leaves out, production loads. */
function noteExternals(search, list, { location }) {
    const keys = naming_namesIn(list).map(({ key }) => key);
    for (const sought of search.openFor(true)) {
        if (keys.includes(sought.key))
            search.add(sought, { location, shipped: true }, 'leaves it out of a bundle');
    }
}
function noteCommand(search, { words, env }, place) {
    const open = search.openFor(place.shipped);
    if (open.length === 0)
        return;
    const program = programOf(words[0]);
    const operands = managerOperands(words);
    const options = env.NODE_OPTIONS?.split(/\s+/) ?? [];
    const paths = /^(?:rm|rimraf)$/.test(program) ? [] : [...words, ...options].flatMap(installedPathsIn);
    const own = takesNoPackages(program) ? words.slice(0, 1) : (operands?.words ?? words);
    const wraps = isWrapper(program) || commands_RUNNERS.test(program) || (operands !== undefined && isWrapper(own[0] ?? ''));
    const surroundings = own.join(' ').toLowerCase();
    const all = [...own, ...options];
    for (const sought of open) {
        if (paths.some((path) => leadsInto(path, sought)))
            search.add(sought, place, `has a path into ${(0,strings/* code */.aY)(sought.name)}`);
    }
    for (const [index, word] of all.entries()) {
        const isFirst = index === 0 && own.length > 0;
        if (isFirst && operands?.isScript)
            continue;
        const [, option = all[index - 1] ?? '', value = word] = /^(--?[\w.-]+)=(.*)/s.exec(word) ?? [];
        const externals = option === '--external' ? value : EXTERNAL_OPTION.exec(word)?.[1];
        if (externals !== undefined)
            noteExternals(search, externals, place);
        if (value.startsWith('-') || EXCLUDING_OPTION.test(option))
            continue;
        const command = isFirst || value.includes('bin/') ? programOf(value) : value.replace(/(?<=.)@.*/s, '');
        const mayRun = isFirst || wraps || option === '--' || !(0,kinds/* isEverydayWord */.SJ)(command);
        const named = isFirst && !operands ? [] : naming_namesIn(value);
        for (const sought of open) {
            if (mayRun && sought.commands.includes(command))
                search.add(sought, place, `runs ${(0,strings/* code */.aY)(command)}`);
            else if (named.some((name) => name.key === sought.key
                ? !sought.isEveryday || PRELOAD_OPTION.test(option)
                : !isFirst && isShortFor(name, sought, `${surroundings.replace(value.toLowerCase(), '')} `))) {
                search.add(sought, place, `passes ${(0,strings/* code */.aY)(value)} to a command`);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/indirect/phrases.ts




/** Keys, variables and functions that are about loading packages. */
const LOADS = /requir|import|resolve|load|mock|plugin|preset|extends|modules?\b|package|pkg|external|engine|driver|dialect|adapter|transport|target|parser|alias|fallback|polyfill|provide|inject|setup|entry|vendor|addon|implementation|compiler|middleware|\buses?\b/i;
const RUNS = /exec|spawn|fork|\brun|\$|command|cmd|\bsh\b|shell|\bbin|bin\b|script|hook|staged|task|commit|push|npx/i;
const NEEDED_IN_PRODUCTION = /(?<!no)external|^(?:browser|imports|fallback|polyfills|styles|css)$|^(?:dist|runtime|oclif)$/i;
const CAPTION = /^(?:name|label|message|text|id|displayName)$/;
/** Under these ESLint has names of its own, which only look like those of libraries. */
const ESLINT_VOCABULARY = /^(?:plugins|extends|rules|settings)$/;
const NAMES_NOTHING = /^(?:env|globals|files|coverageReporters|manualChunks)$/;
function notePhrases(search, phrases, origin) {
    for (const phrase of phrases) {
        if (search.open.length === 0)
            return;
        const { text, keys, line, column } = phrase;
        const shipped = origin.shipped || keys.some((key) => NEEDED_IN_PRODUCTION.test(key));
        const context = keys.join(' ');
        const hint = `${origin.label} ${context.toLowerCase()}`;
        if (!phrase.isPrefix && !search.mayBeIn(text, hint, shipped))
            continue;
        const place = { location: { file: origin.file, line, column }, shipped };
        const paths = [...installedPathsIn(text), ...embeddedPathsIn(text)];
        const named = /\s/.test(text) || isBesideThePoint(phrase, hint) ? [] : naming_namesIn(text);
        for (const sought of search.openFor(shipped)) {
            const name = (0,strings/* code */.aY)(sought.name);
            if (paths.some((path) => leadsInto(path, sought)))
                search.add(sought, place, `has a path into ${name}`);
            else if (named.some((one) => one.key === sought.key && isMeant(one, sought, phrase, origin, hint))) {
                search.add(sought, place, `names ${name}`);
            }
            else if (origin.kind !== 'data' &&
                named.some((one) => isShortFor(one, sought, hint, kindAt(one, phrase, hint)))) {
                search.add(sought, place, `names ${name} as ${(0,strings/* code */.aY)(text)}`);
            }
            else if (phrase.isPrefix && isStartOf(text, sought, context)) {
                search.add(sought, place, `builds a name that starts with ${(0,strings/* code */.aY)(text)}`);
            }
        }
        if (!phrase.isKey)
            noteAsCommand(search, phrase, origin, place);
    }
}
/** The options of lint rules, and lists of globals and files. */
function isBesideThePoint({ keys, isKey }, hint) {
    if (/lint|\bxo\b/.test(hint) && keys.includes('rules') && !(isKey && keys.at(-1) === 'rules'))
        return true;
    return keys.at(-1) === 'files' ? !hint.includes('karma') : NAMES_NOTHING.test(keys.at(-1) ?? '');
}
function isMeant(named, sought, { keys, isKey, text }, origin, hint) {
    const isDistinct = !sought.isEveryday && /[@.-]/.test(sought.key);
    if (hint.includes('eslint') && !sought.key.includes('lint') && ESLINT_VOCABULARY.test(keys.at(-1) ?? '')) {
        return sought.key.startsWith('@') || !(named.isBare || named.isPlugin || isKey);
    }
    const loads = LOADS.test(keys.slice(-3).join(' '));
    if (origin.kind === 'data')
        return (loads && !sought.isEveryday) || (isDistinct && !sought.isRuntime);
    if (isDistinct || loads)
        return true;
    if (isKey)
        return false;
    return !sought.isEveryday || /\/(?:dist|lib|build|register|package\.json)\b/.test(text);
}
/** What a key takes, where both a plugin and a configuration could have the same short form. */
function kindAt({ isPlugin }, { keys }, hint) {
    const key = keys.at(-1);
    if (isPlugin || key === 'plugins' || key === 'rules')
        return 'plugin';
    return key === 'extends' && hint.includes('lint') ? 'config' : undefined;
}
/** `@scope/plugin-` says enough by itself. `react-` and `@scope/` do only where something is loaded. */
function isStartOf(text, { key }, context) {
    if (!/.[/.-]$/.test(text) || !key.startsWith(text))
        return false;
    return /[/-].+[/.-]$/.test(text) || /requir|import|resolve|load/i.test(context);
}
function noteAsCommand(search, { text, keys }, origin, place) {
    const [first = '', second] = text.trimStart().split(/\s/, 2);
    const runs = RUNS.test(keys.slice(-3).join(' ')) || /staged|hook/.test(origin.label);
    const looksLikeOne = second !== undefined && /^[a-z.][\w./-]*$|=/.test(first) && !(0,kinds/* isEverydayWord */.SJ)(first);
    if (!runs && !(origin.kind === 'configuration' && looksLikeOne && !CAPTION.test(keys.at(-1) ?? '')))
        return;
    if (text.length > 2000 || (second === undefined && /[^\w.-]/.test(text)))
        return;
    for (const command of commandsOfScript(text))
        noteCommand(search, command, place);
}

;// CONCATENATED MODULE: ./src/npm/indirect/places.ts
// Sorts the files in which a project's packages may be mentioned.







const CONFIGURATION = /^[^/]+$|^\.|(?:^|\/)(?:\.[^/]+|configs?\/[^/]+|\.(?:storybook|vitepress|vuepress)\/.+|(?:project|ng-package|tsconfig[^/]*)\.json)$|[./_-]conf(?:ig)?\.[^/]+$|(?:^|\/)(?:webpack|rollup|karma|jest|gulp|grunt)[^/]*$/i;
/** Other dependency checkers and update tools, whose settings in code list packages without using them. */
const LISTS_PACKAGES = /(?:^|\/)\.?(?:knip|depcheck|ncurc|syncpack|taze|cspell|pnpmfile|yarn\.config|dependency-cruiser|renovate|pnpm-workspace|package\.json)[^/]*$/i;
const MARKUP = /\.(?:html?|ejs|pug|jade|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|eta|erb|haml|slim|php|cshtml|razor|j2|jinja2?|tmpl|tpl|gohtml|h?eex|marko|xml|csproj|gradle|kts|pbxproj|podspec|gypi?|cmake|bazel|bzl|py|rb|go|exs?|coffee|sol|prisma|res|elm|vue|svelte|astro)$|(?:^|\/)(?:Podfile|CMakeLists\.txt)$/i;
const known = new WeakMap();
function placesOf(code) {
    const places = known.get(code) ?? sort(code);
    known.set(code, places);
    return places;
}
function sort({ project, files, sources }) {
    const places = { configuration: [], commands: [], sources: [], data: [], markup: [] };
    const sourcesByFile = new Map(sources.map((source) => [source.file, source]));
    for (const file of files) {
        const path = (0,text_paths/* relativeTo */.Mf)(project.id, file);
        if (LISTS_PACKAGES.test(path))
            continue;
        const source = sourcesByFile.get(file);
        if (MARKUP.test(path) || isStylesheet(path))
            places.markup.push(file);
        if (source && !isStylesheet(path)) {
            const isSettings = CONFIGURATION.test(path) && (!source.shipped || /^[^/]*(?:conf|rc\.)[^/]*$/.test(path));
            if (isSettings && !places_isTest(path))
                places.configuration.push(file);
            else
                places.sources.push(source);
        }
        else if (!source) {
            if ((0,commands/* holdsCommands */.p)(file))
                places.commands.push(file);
            if ((0,values/* isConfigFile */.rp)(file))
                places[CONFIGURATION.test(path) ? 'configuration' : 'data'].push(file);
        }
    }
    return places;
}
const places_isTest = (path) => /(?:^|[./_-])(?:tests?|specs?|e2e|stories)(?:\/|__\/|\.\w+$)/i.test(path) &&
    !/conf(?:ig)?\.\w+$|setup/i.test((0,text_paths/* nameOf */.Vb)(path));
/** Fixtures and templates, which the scan leaves out although tests and servers load them. */
function skippedFilesOf({ project, files }) {
    if (project.files.length === files.length)
        return [];
    const scanned = new Set(files);
    return project.files.filter((file) => !scanned.has(file) && kindOfSkipped((0,text_paths/* relativeTo */.Mf)(project.id, file)) !== 'output');
}
const isMarkup = (file) => MARKUP.test(file);
const outer = new WeakMap();
/** Files of the folders above a project that can run its commands or configure its tools. Members share the texts. */
function filesAbove({ context, project }) {
    const inFolder = outer.get(context) ?? (0,collections/* memoize */.Bj)((folder) => outerFilesIn(context, folder));
    outer.set(context, inFolder);
    return project.id === '.' ? [] : (0,text_paths/* foldersUpFrom */.tD)((0,text_paths/* folderOf */.yS)(project.id)).flatMap(inFolder);
}
function outerFilesIn({ files, tree }, folder) {
    const hidden = ['.github', '.circleci', '.husky'].flatMap((name) => files.below((0,text_paths/* childOf */.GG)(folder, name)));
    return [...files.filesIn(folder).map((name) => (0,text_paths/* childOf */.GG)(folder, name)), ...hidden]
        .filter((file) => !LISTS_PACKAGES.test(file))
        .filter((file) => (0,commands/* holdsCommands */.p)(file) || (0,values/* isConfigFile */.rp)(file) || /(?:rc|config)\.[cm]?[jt]s$/.test(file))
        .map((file) => ({ file, text: (0,collections/* lazy */.RZ)(() => (0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? '') }));
}

;// CONCATENATED MODULE: ./src/npm/indirect/scripts.ts
// The scripts of package.json, and which of them production runs.




const PRODUCTION_SCRIPT = new RegExp([
    '^(?:pre|post)?(?:start|install|uninstall)$|^(?:serve|prod|production|worker)$',
    '^(?:start|serve|server|worker)[:_-](?!dev|debug|watch|local|test|e2e|doc|story)',
    '(?:^|:)migrat(?:e|ions?)(?::(?:run|up|deploy|latest|prod\\w*))?$'
].join('|'));
const RUNS_SCRIPTS = /^(?:run-[sp]|npm-run-all2?|concurrently|conc|nr|turbo|node)$/;
const scripts_known = new WeakMap();
function scripts_scriptsOf({ context }, project) {
    const locate = (0,collections/* lazy */.RZ)(() => (0,position/* locationsIn */.Yh)(project.manifest, context.tree.read(project.manifest)));
    const scripts = scripts_known.get(project) ??
        (0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(project.data, 'scripts')).flatMap(({ key: name, value }) => {
            if (!(0,formats_data/* isString */.Kg)(value) || /^(?:\/\/|#)/.test(name))
                return [];
            const text = value.value;
            return { name, text, location: (0,collections/* lazy */.RZ)(() => locate()(value.start)), commands: (0,collections/* lazy */.RZ)(() => commandsOfScript(text)) };
        });
    scripts_known.set(project, scripts);
    return scripts;
}
/** The scripts that a command starts, with their `pre` and `post` scripts. */
function scriptsRunBy({ words }, scripts) {
    const patterns = RUNS_SCRIPTS.test(programOf(words[0]))
        ? words.slice(1).map((word) => word.replace(/^(?:npm|pnpm|yarn|bun):/, ''))
        : (managerOperands(words)?.words.slice(0, 1) ?? []);
    const isRun = (name) => patterns.some((pattern) => pattern.endsWith('*') ? name.startsWith(pattern.split('*')[0] ?? '') : name === pattern);
    return patterns.length === 0 ? [] : scripts.filter(({ name }) => isRun(name) || isRun(name.replace(/^pre|^post/, '')));
}
/** Start and install scripts, those that the given commands start, and all that these call. */
function productionScripts(scripts, commands = []) {
    const runBy = (all) => all.flatMap((command) => scriptsRunBy(command, scripts));
    const starts = [...scripts.filter(({ name }) => PRODUCTION_SCRIPT.test(name)), ...runBy(commands)];
    return (0,collections/* reachable */.Gq)(starts, (script) => runBy(script.commands()));
}
function noteScripts(search, scripts, shipped) {
    for (const script of scripts) {
        if (!search.mayBeIn(script.text, '', shipped))
            continue;
        for (const command of script.commands())
            noteCommand(search, command, { location: script.location(), shipped });
    }
}

;// CONCATENATED MODULE: ./src/npm/indirect/strings.ts









/** Imports are the scanner's to judge, and types and markup load nothing. */
const HOLDS_NO_PHRASE = /^(?:Import|ExportAll|TS(?:LiteralType|ImportType|ExternalModule|Module|Interface|TypeAlias))/;
/** Functions whose strings are messages, titles, or things to look for. */
const LOADS_NOTHING = /^(?:require|console|\w*Error|log|warn|info|error|debug|describe|it|test|suite|t|includes|has|startsWith|endsWith|indexOf|to[A-Z]\w*|(?:deep|strict|deepStrict)?[eE]qual)$/;
const NEAREST_ANCESTORS = 24;
const FIRST_ARGUMENTS = 20;
const LONGEST_PHRASE = 2000;
const phrasesInCode = (text, file) => phrasesAt(text, file);
/** With `offsets`, in order, only the phrases that stand there: braces that hold none of them are not parsed. */
function phrasesAt(text, file, offsets) {
    const positionAt = (0,position/* positionsIn */.YH)(text);
    const phrases = [];
    for (const block of blocksOf(text, file)) {
        if (!('dialect' in block))
            continue;
        const { code, dialect, offset } = block;
        const sites = offsets?.map((at) => at - offset).filter((at) => at >= 0 && at < code.length);
        if (sites?.length === 0)
            continue;
        const outline = sites && outlineOf(code, dialect);
        walk(parseSyntax(outline ? hollowed(code, outline, sites) : code, dialect).program, (node, ancestors) => {
            if (HOLDS_NO_PHRASE.test(node.type) || (sites && !holdsSite(node, sites)))
                return false;
            const found = textOf(node, ancestors.at(-1));
            const keys = found && found.text !== '' && found.text.length < LONGEST_PHRASE && keysAround(node, ancestors);
            if (keys)
                phrases.push({ ...found, text: (0,strings/* detach */.Yo)(found.text), keys, ...positionAt(offset + (node.start ?? 0)) });
            return true;
        });
    }
    return phrases;
}
const holdsSite = ({ start, end }, sites) => sites.some((at) => at >= (start ?? 0) && at < (end ?? 0));
/** A generator writes the versions that its own manifest declares: `pkg.devDependencies.x`. */
const isVersionLookUp = (node, parent) => parent?.type === 'MemberExpression' &&
    parent.property === node &&
    (node.type === 'StringLiteral' || !parent.computed) &&
    scope_pathOf(parent.object).at(-1) === 'devDependencies';
function textOf(node, parent) {
    if (parent?.type === 'ObjectProperty' && parent.key === node) {
        const text = nameOfKey(node, parent.computed);
        return text === undefined ? undefined : { text, isKey: true };
    }
    if (isVersionLookUp(node, parent))
        return { text: nameOfKey(node, false) ?? '', isKey: false };
    if (node.type === 'StringLiteral') {
        return { text: node.value, isKey: false, isPrefix: parent?.type === 'BinaryExpression' && parent.left === node };
    }
    if (node.type === 'CallExpression') {
        const parts = node.arguments.map((item) => (item.type === 'StringLiteral' ? item.value : '..'));
        const isPath = parts.some((part) => /node_modules\/?$/.test(part));
        return isPath ? { text: parts.join('/').replaceAll('//', '/'), isKey: false } : undefined;
    }
    if (node.type !== 'TemplateLiteral')
        return undefined;
    const parts = node.quasis.map(({ value }) => value.cooked ?? '');
    const isPrefix = parts.length > 1 && /^\S+[/.-]$/.test(parts[0] ?? '') && !parts.join('').includes('node_modules');
    return { text: isPrefix ? (parts[0] ?? '') : parts.join('_'), isKey: false, isPrefix };
}
/** Keys, variables and callees up to the statement, outermost first. Nothing where they rule a use out. */
function keysAround(node, ancestors) {
    if (isVersionLookUp(node, ancestors.at(-1)))
        return ['package'];
    const keys = [];
    let child = node;
    for (const parent of ancestors.slice(-NEAREST_ANCESTORS).reverse()) {
        if (child === node && isOnlyLookedAt(node, parent))
            return undefined;
        if (/Statement$|Declaration$/.test(parent.type))
            break;
        keys.unshift(...namesGivenBy(parent, child));
        child = parent;
    }
    return keys.some(values/* holdsNoUse */.l8) ? undefined : keys;
}
function isOnlyLookedAt(node, parent) {
    if (node.type === 'CallExpression')
        return false;
    if (parent.type === 'BinaryExpression')
        return parent.operator !== '+';
    if (parent.type === 'JSXAttribute')
        return parent.name.name !== 'src' && parent.name.name !== 'href';
    if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') {
        return /^(?:SwitchCase|ExportNamedDeclaration|MemberExpression)$/.test(parent.type);
    }
    const isPlain = node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.expressions.length === 0);
    const callee = scope_pathOf(parent.callee).at(-1) ?? '';
    return LOADS_NOTHING.test(callee) && (isPlain || callee !== 'require');
}
function namesGivenBy(parent, child) {
    switch (parent.type) {
        case 'ObjectProperty':
        case 'ClassProperty':
            return parent.key === child ? [] : [nameOfKey(parent.key, parent.computed) ?? ''];
        case 'VariableDeclarator':
            return scope_pathOf(parent.id);
        case 'AssignmentExpression':
        case 'AssignmentPattern':
            return scope_pathOf(parent.left).filter((name) => name !== 'module' && name !== 'exports');
        case 'TaggedTemplateExpression':
            return scope_pathOf(parent.tag);
        case 'CallExpression':
        case 'OptionalCallExpression':
        case 'NewExpression': {
            if (parent.callee === child)
                return [];
            // `app.set('view engine', 'x')` says what it is about first.
            const before = parent.arguments[parent.arguments.slice(0, FIRST_ARGUMENTS).findIndex((argument) => argument === child) - 1];
            const names = scope_pathOf(parent.callee).filter((name) => !/^(?:path|join|push)$/.test(name));
            const isPath = scope_pathOf(parent.callee).join('.') === 'path.resolve';
            return [...(isPath ? [] : names), ...(before?.type === 'StringLiteral' ? [before.value.slice(0, 40)] : [])];
        }
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./src/npm/indirect/configuration.ts
// Possible uses in files that hold commands or settings.












/** These set up other systems, whose services and jobs are often named like packages. */
const INFRASTRUCTURE = /(?:^|\/)(?:\.github|\.circleci|k8s|helm|charts)\/|compose|\.gitlab-ci|\.travis|pipelines?\./i;
/** Settings that production reads, although they are named like a tool's. */
const READ_IN_PRODUCTION = /^(?:ecosystem\.|pm2\.|ormconfig\.|knexfile\.|\.sequelizerc|\.env(?!.*(?:test|dev)))/i;
const DEPLOYS = /^(?:docker|container|proc)file/i;
const STARTS_PRODUCTION = /docker|container|procfile|compose|\.sh$/i;
const configuration_textOf = ({ code }, file) => (0,mentions_search/* orNothing */.bR)(() => code.context.tree.read(file)) ?? '';
const labelOf = ({ code: { project } }, file) => `${project.name ?? ''} ${(0,text_paths/* relativeTo */.Mf)(project.id, file)}`.toLowerCase();
function noteOwnScripts(search) {
    const scripts = scripts_scriptsOf(search.code, search.code.project);
    if (!scripts.some(({ text }) => search.mayBeIn(text, '', true)))
        return;
    if (search.open.some(({ isRuntime }) => isRuntime))
        noteScripts(search, productionScripts(scripts), true);
    noteScripts(search, scripts, false);
}
function noteCommandFiles(search) {
    const { code } = search;
    const scripts = scripts_scriptsOf(code, code.project);
    const needsShipped = search.open.some(({ isRuntime, seen }) => isRuntime && seen);
    const { commands: files } = placesOf(code);
    const starts = (needsShipped ? files : [])
        .filter((file) => STARTS_PRODUCTION.test((0,text_paths/* nameOf */.Vb)(file)))
        .flatMap((file) => (0,mentions_search/* parsedOrNothing */._h)(code.context.tree, file, commands/* commandsIn */.G) ?? [])
        .filter(({ shipped }) => shipped);
    const started = search.open.some(({ isRuntime }) => isRuntime) ? [...productionScripts(scripts, starts)] : [];
    if (starts.length > 0)
        noteScripts(search, started, true);
    const deployed = (search.open.some(({ isRuntime }) => isRuntime) ? files : [])
        .filter((file) => DEPLOYS.test((0,text_paths/* nameOf */.Vb)(file)))
        .flatMap((file) => (0,mentions_search/* parsedOrNothing */._h)(code.context.tree, file, commands/* commandsIn */.G) ?? [])
        .flatMap(({ words, shipped }) => (shipped ? words.map(text_paths/* nameOf */.Vb) : []));
    for (const file of files) {
        const isStarted = deployed.includes((0,text_paths/* nameOf */.Vb)(file)) || started.some(({ text }) => text.includes((0,text_paths/* relativeTo */.Mf)(code.project.id, file)));
        if (search.open.length > 0)
            noteCommandsIn(search, file, configuration_textOf(search, file), isStarted);
    }
}
function noteCommandsIn(search, file, text, isStarted) {
    if (!search.mayBeIn(text, '', true))
        return;
    for (const command of (0,mentions_search/* parsedOrNothing */._h)(search.code.context.tree, file, commands/* commandsIn */.G) ?? []) {
        const place = {
            location: { file, line: command.line, column: command.column },
            shipped: command.shipped || isStarted
        };
        if (!search.mayBeIn([...command.words, command.env.NODE_OPTIONS].join(' '), '', place.shipped))
            continue;
        for (const inner of withInner(command))
            noteCommand(search, inner, place);
    }
}
function noteConfiguration(search) {
    for (const file of placesOf(search.code).configuration)
        noteOwnFile(search, file, 'configuration');
}
function noteData(search) {
    for (const file of placesOf(search.code).data) {
        noteOwnFile(search, file, places_isTest((0,text_paths/* relativeTo */.Mf)(search.code.project.id, file)) ? 'data' : 'code');
    }
}
function noteOwnFile(search, file, kind) {
    if (search.open.length === 0)
        return;
    const shipped = search.code.isShipped(file) || READ_IN_PRODUCTION.test((0,text_paths/* nameOf */.Vb)(file));
    if (kind !== 'configuration' && search.openFor(shipped).length === 0)
        return;
    noteValuesIn(search, configuration_textOf(search, file), { file, label: labelOf(search, file), kind, shipped });
}
function noteValuesIn(search, text, origin) {
    const { file, label } = origin;
    if (!search.mayBeIn(text, label, true))
        return;
    const parse = SOURCE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(file)) ? phrasesInCode : values/* configValuesIn */.gY;
    const phrases = (0,mentions_search/* parsedOrNothing */._h)(search.code.context.tree, file, parse) ?? [];
    notePhrases(search, phrases, INFRASTRUCTURE.test(file) ? { ...origin, kind: 'data', shipped: false } : origin);
}
/** Workflows, images, scripts and shared settings above a project often run in its folder. */
function noteAbove(search) {
    const { code } = search;
    // They serve what the project declares itself: its parents' declarations get their own search.
    const isOwn = ({ key }) => ownDeclarations(code.project, key).length > 0;
    search.within(isOwn, () => {
        for (const parent of lineageOf(code.project).slice(1))
            noteScripts(search, scripts_scriptsOf(code, parent), false);
        for (const { file, text } of filesAbove(code)) {
            if (search.open.length > 0 && (0,commands/* holdsCommands */.p)(file))
                noteCommandsIn(search, file, text(), false);
        }
    });
    search.within((sought) => isOwn(sought) && (!sought.isRuntime || (0,kinds/* servesDevelopment */.A_)(sought.key)), () => {
        for (const { file, text } of filesAbove(code)) {
            if (search.open.length === 0 || INFRASTRUCTURE.test(file))
                continue;
            noteValuesIn(search, text(), { file, label: (0,text_paths/* nameOf */.Vb)(file).toLowerCase(), kind: 'configuration', shipped: false });
        }
    });
}

;// CONCATENATED MODULE: ./src/npm/known/loaders.ts
// Libraries that load a package by a name that their caller gives.

// A database that several drivers serve is left out: their declarations are kept as backends.
const POSTGRES = { pg: 'pg', postgres: 'pg', postgresql: 'pg', cockroachdb: 'pg' };
const LOADERS = [
    {
        imports: ['express'],
        // An engine that the file registers itself is imported, under any name.
        hint: /^(?![^]*\.engine\()[^]*view engine/,
        callee: /\.set$/,
        first: 'view engine',
        paths: [''],
        naming: (value) => /^\.?(pug|ejs|hbs|jade|twig|hjs)$/.exec(value)?.[1]
    },
    {
        imports: ['pino', 'pino-http', 'fastify', 'nestjs-pino'],
        hint: /\btarget\s*:/,
        callee: /^(?:pino\w*|fastify|LoggerModule\.forRoot)$|^pino\.transport$/i,
        paths: ['**.transport.target', '**.transport.targets.target', 'target', 'targets.target', 'pipeline.target'],
        naming: (value) => (/^(?:pino-|@[^/]+\/.*pino)/.test(value) ? value : undefined)
    },
    {
        imports: ['knex'],
        hint: /\bclient\s*:/,
        callee: /^knex(?:\.knex|\.default)?$/i,
        paths: ['client'],
        naming: oneOf({
            ...POSTGRES,
            mysql: 'mysql',
            mysql2: 'mysql2',
            sqlite: 'sqlite3',
            sqlite3: 'sqlite3',
            'better-sqlite3': 'better-sqlite3',
            oracledb: 'oracledb'
        })
    },
    {
        imports: ['typeorm', '@nestjs/typeorm'],
        hint: /new (?:typeorm\.)?DataSource\(|\.forRoot(?:Async)?\(|createConnection\(/,
        callee: /^(?:(?:typeorm\.)?(?:DataSource|createConnection)|TypeOrmModule\.forRoot(?:Async)?)$/,
        paths: ['type', 'useFactory.type'],
        naming: oneOf({
            ...POSTGRES,
            sqlite: 'sqlite3',
            'better-sqlite3': 'better-sqlite3',
            mssql: 'mssql',
            oracle: 'oracledb',
            mongodb: 'mongodb'
        })
    },
    {
        imports: ['sequelize', 'sequelize-typescript', '@nestjs/sequelize'],
        hint: /^(?![^]*dialectModule)[^]*(?:new Sequelize\(|\.forRoot\()/,
        callee: /^(?:Sequelize|SequelizeModule\.forRoot)$/,
        paths: ['dialect'],
        naming: oneOf({ ...POSTGRES, mysql: 'mysql2', mariadb: 'mariadb', sqlite: 'sqlite3', mssql: 'tedious' })
    }
];

;// CONCATENATED MODULE: ./src/npm/indirect/loaded.ts
// Packages that a library loads by a name from its caller: view engines, transports and database drivers.









const loadsIn = (text, file) => {
    const loaders = LOADERS.filter(({ hint, imports }) => imports.some((name) => text.includes(name)) && hint.test(text));
    if (loaders.length === 0)
        return [];
    const positionAt = (0,position/* positionsIn */.YH)(text);
    const loadersOf = (names) => loaders.filter(({ callee }) => callee.test(names.join('.')));
    return callsIn(text, file, (callee) => loadersOf(callee).length > 0).flatMap((call) => loadersOf(call.callee).flatMap(({ first, paths, naming }) => {
        if (first !== undefined && (0,formats_data/* stringOf */.Je)(call.arguments[0]) !== first)
            return [];
        return call.arguments
            .flatMap((argument) => paths.flatMap((path) => stringsAt(argument, ...path.split('.').filter(Boolean))))
            .flatMap(({ value, start }) => {
            const specifier = naming(value);
            const { isUnconditional, isInFunction } = call;
            return specifier === undefined
                ? []
                : { value, specifier, isUnconditional, isInFunction, ...positionAt(start) };
        });
    }));
};
function loadedUses(code) {
    const { context, project } = code;
    const libraries = new Set(LOADERS.flatMap(({ imports }) => imports.filter((name) => isDeclared(project, name))));
    if (libraries.size === 0)
        return [];
    const callers = code.sources.filter(({ imports, leads }) => imports.some(({ specifier, strength }) => strength !== 'type' && libraries.has(specifier)) ||
        leads.some((lead) => libraries.has(lead)));
    return callers.flatMap(({ file, shipped }) => ((0,mentions_search/* parsedOrNothing */._h)(context.tree, file, loadsIn) ?? []).flatMap((load) => {
        const { value, specifier, isUnconditional, isInFunction, line, column } = load;
        // A function or a branch may serve development alone, so there a declaration of any scope will do.
        const isMet = (isInFunction || !isUnconditional) && isDeclared(project, (0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(specifier) ?? ''));
        const use = code.useOfSpecifier(specifier, {
            strength: isMet ? 'possible' : 'required',
            shipped,
            location: { file, line, column },
            reason: `has a library load it for ${(0,strings/* code */.aY)(value)}`,
            ...(isUnconditional ? {} : { doubt: 'it is chosen only under a condition' })
        });
        return use ?? [];
    }));
}

;// CONCATENATED MODULE: ./src/npm/indirect/markup.ts
// Possible uses that a pattern shows without a parser: paths in pages and stylesheets, icons, and fixtures' imports.








const COMMENT = /<!--[^]*?(?:-->|(?![^]))|^[ \t]*(?:\/\*[^]*?(?:\*\/|(?![^]))|(?:\/\/|# ).*)/gm;
const HOST_FILE = /\.(?:html?|j2|jinja2?|erb|twig|gohtml|tmpl|py|rb|php|go)$/;
/** These import modules of their own. */
const markup_OTHER_LANGUAGE = /\.(?:py|rb|go|exs?|php|kts|gradle)$/;
const withoutComments = (text) => text.replace(COMMENT, (comment) => comment.replace(/.+/g, (line) => ' '.repeat(line.length)));
/** Where the name starts a path that something loads: `url(~x/a.png)`, `src="/vendor/x/a.js"`, `lang="x"`. */
const referenceTo = ({ name, isEveryday }) => {
    const loaded = String.raw `(?:url\(['"]?|(?:from|import|require|extends?|include|src=|href=|lang=|provider {0,40}=)[ (]?['"]|['"](?=~)|(?:static|asset)[ (]['"](?:[\w-]{1,30}/)?)[~/]?`;
    const served = isEveryday ? '' : String.raw `|/(?:vendors?|libs?|modules|components|npm|assets|static)/(?<!//.{0,80})`;
    return new RegExp(`(?:${loaded}${served})${(0,strings/* escapeRegExp */.Nt)(name)}['"/]`);
};
function noteMarkup(search) {
    const { code: project } = search;
    noteFiles(search, placesOf(project).markup, (file) => project.isShipped(file));
}
/** A project in a folder of another language's program serves that program's templates and code. */
function noteHost(search) {
    const { context, project } = search.code;
    if (project.parent || project.id === '.' || context.files.has('package.json'))
        return;
    search.within(({ isRuntime, seen }) => isRuntime && !seen, () => {
        const outside = hostFilesOf(context).filter((file) => !(0,text_paths/* isWithin */.UO)(project.id, file));
        noteFiles(search, outside, () => true);
    });
}
const hostFiles = new WeakMap();
/** Sifted once for all projects: code in another language can only name a package by a path into node_modules. */
function hostFilesOf(context) {
    const mayName = (file) => !markup_OTHER_LANGUAGE.test(file) || (0,mentions_search/* parsedOrNothing */._h)(context.tree, file, namesNodeModules) === true;
    return (0,collections/* getOrSet */.IO)(hostFiles, context, () => context.files.all.filter((file) => HOST_FILE.test(file) && mayName(file)));
}
const namesNodeModules = (text) => text.includes('node_modules');
function noteSkipped(search) {
    const skipped = skippedFilesOf(search.code);
    const isPage = (file) => isMarkup(file) && /(?:^|\/)templates\//.test(file) && !/test|fixture/.test(file);
    noteFiles(search, skipped.filter(isPage), () => true);
    const fixtures = skipped.filter((file) => /fixture|test|templ|tmpl/i.test(file) && SOURCE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(file)));
    search.within(({ isRuntime }) => !isRuntime || search.code.project.inDevFolder, () => {
        noteFiles(search, fixtures, () => false);
    });
}
function noteFiles(search, files, isShipped) {
    if (files.length === 0)
        return;
    const names = search.open.map(({ name }) => name);
    for (const { file, text: written } of (0,mentions_search/* filesContaining */.Md)(search.code.context.tree, files, names)) {
        const text = withoutComments(written);
        const paths = installedPathsIn(text);
        const shipped = isShipped(file);
        const hasReferences = !markup_OTHER_LANGUAGE.test(file);
        for (const sought of search.openFor(shipped)) {
            const reference = hasReferences && text.includes(sought.name) ? referenceTo(sought).exec(text) : null;
            const offset = paths.find((path) => leadsInto(path, sought))?.offset ?? reference?.index;
            if (offset === undefined)
                continue;
            search.add(sought, { location: (0,position/* locationsIn */.Yh)(file, text)(offset), shipped }, `has a path into ${(0,strings/* code */.aY)(sought.name)}`);
        }
        if (search.open.length === 0)
            return;
    }
}
/** `@iconify-json/mdi` serves `mdi:home`, `i-mdi-home`, `~icons/mdi/home` and `<IMdiHome>`. */
function noteIcons(search) {
    const { context, files } = search.code;
    for (const sought of search.open) {
        const set = /^@iconify-json\/([\w-]+)$/.exec(sought.key)?.[1];
        if (set === undefined)
            continue;
        const component = set.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
        const icon = new RegExp(`(?:\\bi-|\\bicon-\\[?|icons/)${set}[:/-]|['"\`]${set}:\\w|<(?:I|Icon)${component}[A-Z]`);
        const texts = files.filter((file) => isMarkup(file) || /\.(?:[cm]?[jt]sx?|mdx?|s?css|ya?ml|json)$/.test(file));
        for (const { file, text } of (0,mentions_search/* filesContaining */.Md)(context.tree, texts, [set, component])) {
            const offset = icon.exec(text)?.index;
            if (offset === undefined)
                continue;
            search.add(sought, { location: (0,position/* locationsIn */.Yh)(file, text)(offset), shipped: true }, `shows an icon of ${(0,strings/* code */.aY)(set)}`);
            break;
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/indirect/recorded.ts
// Commands that only a lock file or `node_modules` can tie to their package, and a guess where neither does.






/** Asks the graph, which may have to read a lock file. Returns whether that gave any package a further command. */
function learnCommands(search) {
    let learned = false;
    for (const sought of search.open) {
        const recorded = search.code.graph.resolve(sought.key)?.commands ?? [];
        const further = recorded.filter((command) => !sought.commands.includes(command));
        search.addCommands(sought, further);
        learned ||= further.length > 0;
    }
    return learned;
}
const GENERIC_PART = /^(?:cli|node|core|plugin|config|test|tests|build|server|scripts?|types?|utils?|tools?|run)$/;
const partsOf = (name) => name.split(/[@/._-]/).filter((part) => part.length > 2 && !GENERIC_PART.test(part));
/** A script's program that no declaration accounts for goes to a package of a like name whose commands are unknown. */
function noteStrayCommands(search) {
    const { graph, project } = search.code;
    const unknown = search.open.filter(({ key, seen }) => {
        const resolved = graph.resolve(key);
        return !seen && !key.startsWith('@types/') && resolved?.commands === undefined && resolved?.hasCommands !== false;
    });
    if (unknown.length === 0)
        return;
    const scripts = scripts_scriptsOf(search.code, project);
    for (const script of scripts) {
        for (const { words } of script.commands()) {
            const operands = managerOperands(words);
            const [word = ''] = operands
                ? operands.isScript
                    ? []
                    : operands.words
                : words.filter((one) => !/^npx$|^-/.test(one));
            const program = programOf(word);
            if (word !== program || takesNoPackages(program) || scripts.some(({ name }) => operands && name === program))
                continue;
            const parts = partsOf(program);
            const alike = unknown.filter(({ installs, seen }) => {
                const own = partsOf(installs);
                const isAbbreviated = program.length > 2 && installs.replace(/(\w)[^/-]*|\W/g, '$1').endsWith(program);
                return !seen && (isAbbreviated || parts.some((part) => own.includes(part)));
            });
            if (alike.length === 0 || isAccountedFor(search, program))
                continue;
            for (const sought of alike) {
                const shipped = sought.isRuntime;
                search.add(sought, { location: script.location(), shipped }, `runs ${(0,strings/* code */.aY)(program)}, which may be its command`);
            }
        }
    }
}
const isAccountedFor = ({ code: { project } }, program) => lineageOf(project).some(({ declarations }) => declarations.some(({ key }) => likelyCommandsOf(key).includes(program)));

;// CONCATENATED MODULE: ./src/npm/indirect/search.ts




const WORD = /[\w-]+/g;
/** In place of a word, for a spelling that need not stand as one. */
const ANY_TEXT = '';
/** The search for possible uses in one project. It narrows as they are found. */
class Search {
    code;
    uses = [];
    open;
    /** The packages by the last word of each of their spellings. */
    byWord = new Map();
    constructor(code, wanted) {
        this.code = code;
        this.open = [...(0,collections/* groupBy */.$z)(wanted, ({ key }) => key)].map(([key, declarations]) => {
            const installs = (0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(/^npm:(.[^@]*)/.exec(declarations[0]?.spec ?? '')?.[1] ?? '') ?? key);
            return {
                name: declarations[0]?.name ?? key,
                key,
                installs,
                isRuntime: declarations.some(({ scope }) => scope === 'runtime' || scope === 'optional'),
                isEveryday: (0,kinds/* isEverydayWord */.SJ)(key),
                commands: likelyCommandsOf(installs),
                shortForms: shortFormsOf(key),
                seen: false
            };
        });
        for (const sought of this.open)
            this.index(sought, [sought.name, ...sought.commands, ...sought.shortForms.map(({ text }) => text)]);
    }
    addCommands(sought, commands) {
        sought.commands = [...sought.commands, ...commands];
        this.index(sought, commands);
    }
    index(sought, spellings) {
        const words = spellings.map((spelling) => spelling.match(WORD)?.at(-1) ?? ANY_TEXT);
        if (sought.shortForms.some(({ kind }) => kind === 'launcher'))
            words.push(ANY_TEXT);
        for (const word of new Set(words))
            (0,collections/* getOrSet */.IO)(this.byWord, word, () => []).push(sought);
    }
    /** Looking a short text's words up is quicker than trying each package on it. */
    candidatesFor(text, shipped) {
        if (text.length > this.open.length * 40)
            return this.openFor(shipped);
        const named = [ANY_TEXT, ...(text.match(WORD) ?? [])].filter((word) => this.byWord.has(word));
        if (named.length === 0)
            return [];
        const candidates = new Set(named.flatMap((word) => this.byWord.get(word) ?? []));
        return this.openFor(shipped).filter((sought) => candidates.has(sought));
    }
    /** Those about which a place of this kind can still tell something new. */
    openFor(shipped) {
        return shipped || this.code.context.exhaustive ? this.open : this.open.filter(({ seen }) => !seen);
    }
    /** Looks for some of the packages only. */
    within(isMeant, look) {
        const others = this.open.filter((sought) => !isMeant(sought));
        this.open = this.open.filter(isMeant);
        if (this.open.length > 0)
            look();
        this.open = [...this.open, ...others];
    }
    /** A quick test that spares the parsing of most commands and configuration. `label` names the text's file. */
    mayBeIn(text, label, shipped) {
        return this.candidatesFor(text, shipped).some(({ name, commands, shortForms }) => holdsWord(text, name) ||
            commands.some((command) => command !== name && holdsWord(text, command)) ||
            shortForms.some((form) => holdsShortForm(text, label, form)));
    }
    add(sought, { location, shipped }, reason) {
        const last = this.uses.at(-1);
        if (last?.name === sought.name && last.location === location)
            return;
        this.uses.push({ name: sought.name, keys: [sought.key], strength: 'possible', shipped, location, reason });
        sought.seen = true;
        if ((shipped || !sought.isRuntime) && !this.code.context.exhaustive) {
            this.open = this.open.filter((other) => other !== sought);
        }
    }
}
const IN_WORD = /[\w-]/;
const IMPORTED = /(?:from |import )['"]$/;
/** Not as a part of a longer name, and not as what a declaration imports. */
function holdsWord(text, word) {
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        if (IN_WORD.test(text.charAt(at - 1)) || IN_WORD.test(text.charAt(at + word.length)))
            continue;
        if (text[at + word.length] === '/' || !IMPORTED.test(text.slice(Math.max(0, at - 8), at)))
            return true;
    }
    return false;
}
function holdsShortForm(text, label, { text: word, families, kind }) {
    const isNear = (family) => label.includes(family) ||
        (kind === '' ? holdsWord(text, family) || text.includes(`${family}Config`) : text.includes(family));
    // Karma's browsers are written with a capital, and with `Headless` after the name.
    const isWritten = holdsWord(text, word) || (kind === 'launcher' && text.toLowerCase().includes(word));
    return isWritten && families.some(isNear);
}

;// CONCATENATED MODULE: ./src/npm/indirect/settings.ts
// Evidence that needs no further file to be read: package.json, and the names of the files beside it.








/** Fields that describe the package or its installation. */
const OWN_FIELD = /^(?:name|version|private|type|license|scripts|files|main|module|types|typings|exports|bin|man|workspaces|overrides|resolutions|pnpm|engines|devEngines|volta|packageManager|repository|bugs|homepage|funding|publishConfig|directories|sideEffects|typesVersions|description|keywords|author|contributors)$|ependencies/;
function noteManifest(search) {
    const { context, project } = search.code;
    const { data, manifest: file } = project;
    const settings = data.entries.filter(({ key }) => !OWN_FIELD.test(key));
    const references = ['overrides', 'pnpm', 'resolutions']
        .flatMap((key) => stringsAt((0,formats_data/* get */.Jt)(data, key), '**'))
        .filter(({ value }) => value.startsWith('$'));
    // Expo apps start in a package: `expo-router/entry`.
    const main = stringsAt(data, 'main').find(({ value }) => /^(?:\.\/)?node_modules\/|^[@\w][^.]*\/[^.]*$/.test(value));
    if (settings.length + references.length === 0 && !main)
        return;
    const text = context.tree.read(file);
    const locate = (0,position/* locationsIn */.Yh)(file, text);
    for (const sought of search.open) {
        if (main?.value.replace(/^.*node_modules\//, '').startsWith(`${sought.name}/`)) {
            search.add(sought, { location: locate(main.start), shipped: true }, `starts in ${(0,strings/* code */.aY)(sought.name)}`);
        }
        const reference = references.find(({ value }) => value === `$${sought.name}`);
        if (reference)
            search.add(sought, { location: locate(reference.start), shipped: true }, 'overrides with its version');
        const section = [...settings, ...(0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(data, 'config'))].find(({ key }) => key !== 'config' && (key === sought.key || toolsOfKey(key).includes(sought.key)));
        if (section)
            search.add(sought, { location: locate(section.start), shipped: false }, `has ${(0,strings/* code */.aY)(section.key)} settings`);
    }
    const entries = settings.filter(({ start, end }) => search.mayBeIn(text.slice(start, end), '', true));
    notePhrases(search, (0,values/* valuesOf */.sm)({ ...data, entries }, text), { file, label: '', kind: 'configuration', shipped: false });
}
const SETTINGS_FILE = /^\.|rc(?:\.|$)|[.-]conf(?:ig)?\.|\.(?:jsonc?|ya?ml|toml|gyp)$|file(?:\.|$)|^[^.]+$|-(?:build|scripts)\./;
/** `.mocharc.yml`, `cypress.config.ts` and `.husky/` show that their tools are in use. */
function noteSettingsFiles(search) {
    const { context, project } = search.code;
    const folders = context.files.foldersIn(project.id);
    for (const name of [...context.files.filesIn(project.id), ...folders]) {
        const lower = name.toLowerCase();
        if (!SETTINGS_FILE.test(lower) || /^(?:build|components|release|version)$/.test(lower))
            continue;
        const stem = (/^\.?([^.]*)/.exec(lower)?.[1] ?? '').replace(/(?<=..)rc$/, '');
        const path = (0,text_paths/* childOf */.GG)(project.id, name);
        const isFolder = folders.includes(name);
        for (const sought of search.openFor(false)) {
            // A library's namesake, such as `redis.config.js`, is the program's own file.
            const isNamesake = !sought.isRuntime && sought.commands.includes(stem) && (!isFolder || name.startsWith('.'));
            if (!isNamesake && !toolsOfFile(stem).includes(sought.key))
                continue;
            const file = isFolder ? (context.files.below(path)[0] ?? path) : path;
            search.add(sought, { location: { file, line: 1, column: 1 }, shipped: false }, `configures ${(0,strings/* code */.aY)(sought.name)}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/indirect/sources.ts
// Possible uses in the strings of source files. It reads them again, so it comes last and parses little.












/** With more places to look at, the whole file is parsed. */
const MOST_OFFSETS = 200;
const RUNS_NEARBY = /exec|spawn|\$`|command|cmd|\brun|npx|\bbin/i;
const LOADS_OR_RUNS = new RegExp(`${LOADS.source}|${RUNS_NEARBY.source}`, 'i');
const IMPORT_BEFORE = /(?:\bfrom\s*|\b(?:import|require)\s*\(?\s*)['"]$/;
const OPENER = /['"`!~]|node_modules\/|\.bin\/|Dependencies\.|(?:npx|exec|yarn|pnpm|&&|-r|--require|--import)[ =]/;
const OPENS_NAME = new RegExp(`(?:${OPENER.source})$`);
/** A pattern that opens with up to so many names lets the engine skip most of a text. With more, it tries them everywhere. */
const FEW_WORDS = 12;
const IN_COMMENT = /\n[ \t]*(?:\/\/|\/?\*).*$/;
function noteSources(search) {
    const { project } = search.code;
    const { sources } = placesOf(search.code);
    const mayGenerate = (0,formats_data/* get */.Jt)(project.data, 'bin') !== undefined;
    for (const shipped of [true, false]) {
        const isWanted = ({ key, isRuntime }) => {
            if (key.startsWith('@types/'))
                return false;
            if (!shipped)
                return true;
            // The shipped files of a published package are not served by its parents.
            return ((isRuntime || mayGenerate || !(0,kinds/* servesDevelopment */.A_)(key)) &&
                (!project.published || ownDeclarations(project, key).length > 0));
        };
        const some = sources.filter((source) => source.shipped === shipped);
        search.within(isWanted, () => {
            noteEach(search, some, shipped);
        });
    }
}
function noteEach(search, sources, shipped) {
    const { context, project } = search.code;
    let uses = -1;
    let needles;
    for (const source of sources) {
        if (uses !== search.uses.length)
            needles = needlesOf(search.openFor(shipped));
        uses = search.uses.length;
        if (!needles)
            return;
        const { file } = source;
        const text = (0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '';
        const label = labelOf(search, file);
        const offsets = needlesIn(text, needles, source);
        const isSharedSettings = [...needles.shortForms].some(([family, form]) => label.includes(family) && form().test(text));
        if (offsets.length === 0 && !isSharedSettings)
            continue;
        const phrases = isSharedSettings || offsets.length > MOST_OFFSETS
            ? (0,mentions_search/* parsedOrNothing */._h)(context.tree, file, phrasesInCode)
            : (0,mentions_search/* orNothing */.bR)(() => phrasesAt(text, file, offsets));
        const kind = places_isTest((0,text_paths/* relativeTo */.Mf)(project.id, file)) ? 'data' : 'code';
        notePhrases(search, phrases ?? [], { file, label, kind, shipped });
    }
}
function needlesOf(open) {
    if (open.length === 0)
        return undefined;
    const cues = new Map();
    for (const { commands } of open)
        for (const command of commands)
            cues.set(command, RUNS_NEARBY);
    const words = [...cues.keys(), ...open.map(({ name }) => name)];
    for (const { name, isEveryday } of open) {
        if (isEveryday)
            cues.set(name, LOADS_OR_RUNS);
        else
            cues.delete(name);
    }
    const starts = open.flatMap(({ key }) => [...key.matchAll(/[/.-]/g)].map(({ index }) => key.slice(0, index + 1)));
    const forms = [`(${sources_anyOf(words)})(?![\\w.-])`, `node_modules(?=['"],)`];
    if (starts.length > 0)
        forms.push(`(?:${sources_anyOf(starts)})(?=\\$\\{|['"] ?\\+)`);
    const opener = new Set(words).size > FEW_WORDS ? OPENER.source : '';
    return { pattern: new RegExp(`(?:${opener})(${forms.join('|')})`, 'g'), cues, shortForms: shortFormsByFamily(open) };
}
const sources_anyOf = (texts) => [...new Set(texts)].map(strings/* escapeRegExp */.Nt).join('|');
function shortFormsByFamily(open) {
    const forms = open
        .flatMap(({ shortForms }) => shortForms.filter(({ kind }) => kind !== ''))
        .flatMap(({ text, families }) => families.map((family) => ({ text, family })));
    const patternOf = (words) => new RegExp(`['"\`:](?:${words})['"\`/]|\\s(?:${words}): [{t]`);
    return new Map([...(0,collections/* groupBy */.$z)(forms, ({ family }) => family)].map(([family, own]) => [
        family,
        (0,collections/* lazy */.RZ)(() => patternOf(sources_anyOf(own.map(({ text }) => text))))
    ]));
}
function needlesIn(text, { pattern, cues }, { imports }) {
    const offsets = [];
    const isImported = (0,collections/* memoize */.Bj)((name) => imports.some(({ specifier, strength }) => strength !== 'type' && (0,npm_names/* packageNameOf */.dG)(specifier) === name));
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match && offsets.length <= MOST_OFFSETS; match = pattern.exec(text)) {
        const [, whole = '', needle] = match;
        const index = pattern.lastIndex - whole.length;
        if (!OPENS_NAME.test(text.slice(Math.max(0, index - 14), index)))
            continue;
        const before = text.slice(Math.max(0, index - 160), index);
        if (IN_COMMENT.test(before))
            continue;
        const isImport = IMPORT_BEFORE.test(before) && text[index + whole.length] !== '/';
        if (needle === undefined || (!isImport && !isImported(needle) && (cues.get(needle)?.test(before) ?? true))) {
            offsets.push(index);
        }
    }
    return offsets;
}

;// CONCATENATED MODULE: ./src/npm/indirect/index.ts
// Uses without an import.











/** Those that can make a package missing. */
const impliedUses = (code) => [
    ...configuredUses(code),
    ...compilerUses(code),
    ...loadedUses(code)
];
/** Possible uses, from the cheapest evidence to the dearest. Each step looks only for what is still without one. */
function mentionsOf(code, wanted) {
    const search = new Search(code, wanted);
    const run = (...steps) => {
        for (const step of steps)
            if (search.open.length > 0)
                step(search);
    };
    const canBeFaulted = ({ key, isRuntime }) => code.context.exhaustive || (!(0,kinds/* isPassive */.i7)(key) && (isRuntime || !(0,kinds/* isTool */.DS)(key)));
    run(noteOwnScripts, noteSettingsFiles, noteManifest, noteConfiguration, noteCommandFiles);
    search.within(canBeFaulted, () => {
        if (learnCommands(search))
            run(noteOwnScripts, noteManifest, noteConfiguration, noteCommandFiles);
        run(noteAbove, noteStrayCommands, noteIcons, noteSources, noteMarkup, noteData, noteSkipped, noteHost);
    });
    return (0,collections/* uniqueBy */.pD)(search.uses, ({ name, shipped, location }) => `${name} ${shipped} ${location.file}:${location.line}`);
}

;// CONCATENATED MODULE: ./src/npm/jsx.ts
// JSX compiles to an import of its runtime, which no file needs to spell out.








/** Where no compiler option names the runtime, it is the first of these that is declared. */
const RUNTIMES = ['react', 'preact', 'solid-js', 'vue', '@builder.io/qwik'];
const mayHoldJsx = ({ file, foreign, skim }) => skim.hasTags && !foreign && /\.(?:[jt]sx|js|mdx)$/.test(file);
/** The uses of the runtimes that are asked for. Unless every use is wanted, one shipped and one dev file suffice. */
function jsxUses(npmCode, sources, isAsked) {
    const { context, project, tsconfigs } = npmCode;
    const fallback = RUNTIMES.find((name) => isDeclared(project, name));
    const runtimeOf = (file) => {
        const { jsx, jsxImportSource } = tsconfigs.over((0,text_paths/* folderOf */.yS)(file)).find(({ options }) => 'jsx' in options)?.options ?? {};
        const certain = (jsx === 'react-jsx' || jsx === 'react-jsxdev') && file.endsWith('.tsx');
        if (typeof jsxImportSource === 'string')
            return { specifier: jsxImportSource, certain };
        const specifier = fallback ?? (certain ? 'react' : undefined);
        return specifier === undefined ? undefined : { specifier, certain: certain && specifier === 'react' };
    };
    const asked = sources.flatMap((source) => {
        const runtime = mayHoldJsx(source) ? runtimeOf(source.file) : undefined;
        const name = runtime && (0,npm_names/* packageNameOf */.dG)(runtime.specifier);
        return runtime && name !== undefined && isAsked((0,npm_names/* keyOf */.TN)(name), source.shipped) ? { ...source, ...runtime } : [];
    });
    // Only code without JSX has an outline.
    const firstJsxIn = (text, file) => file.endsWith('.js') && outlineOf(text, 'js') ? undefined : context.scan(file, scanWhole)?.jsx;
    const uses = [];
    for (const group of (0,collections/* groupBy */.$z)(asked, ({ specifier, shipped, certain }) => [specifier, shipped, certain].join()).values()) {
        for (const { file, shipped, specifier, certain } of group.sort((a, b) => a.skim.length - b.skim.length)) {
            const text = (0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '';
            if (!/<\/[\w>]|\/>/.test(text) || /@jsx(?:ImportSource|Runtime classic)/.test(text))
                continue;
            const position = file.endsWith('.mdx') ? { line: 1, column: 1 } : firstJsxIn(text, file);
            if (!position)
                continue;
            const use = npmCode.useOfSpecifier(specifier, {
                strength: certain ? 'required' : 'possible',
                shipped,
                location: { file, ...position },
                reason: `holds JSX, whose runtime comes from ${(0,strings/* code */.aY)(specifier)}`
            });
            if (use)
                uses.push(use);
            if (!context.exhaustive)
                break;
        }
    }
    return uses;
}

// EXTERNAL MODULE: ./src/npm/manager.ts
var npm_manager = __webpack_require__(6050);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
;// CONCATENATED MODULE: ./src/npm/resolve/hosts.ts





const BUILT_IN = new Set(external_node_module_.builtinModules);
/** Node serves it without the `node:` prefix. */
const isBuiltIn = (specifier) => BUILT_IN.has(specifier);
const covers = (name, specifier) => specifier.startsWith(name) && (specifier.length === name.length || specifier[name.length] === '/');
/** The modules that the project's frameworks and hosts serve. */
function hostedModulesOf(context, project) {
    const isPresent = ({ packages, engines, files }) => (!packages && !engines && !files) ||
        packages?.some((name) => isDeclared(project, name)) === true ||
        engines?.some((name) => (0,formats_data/* get */.Jt)(project.data, 'engines', name)) === true ||
        files?.some((name) => context.files.has((0,text_paths/* childOf */.GG)(project.id, name))) === true;
    return HOSTS.filter(isPresent).flatMap(({ modules }) => modules);
}

;// CONCATENATED MODULE: ./src/npm/resolve/resolver.ts
// From a specifier to the packages or the file that it leads to.








const SCHEME = /^@?[a-z][\w+.-]*:/i;
/** Frameworks agree that these stand for the project's folder or its sources. */
const CONVENTIONAL_ALIAS = /^(?:@@?|~~?|\$lib|@site)\//;
class Resolver {
    repository;
    project;
    context;
    known = new Map();
    hosted = (0,collections/* lazy */.RZ)(() => hostedModulesOf(this.context, this.project));
    subpathImports = (0,collections/* lazy */.RZ)(() => subpathImportsOf(this.project));
    compilerAliases = (0,collections/* memoize */.Bj)((configs) => configs.flatMap(aliasesOfTsconfig));
    toolAliases = (0,collections/* lazy */.RZ)(() => lineageOf(this.project).flatMap(this.repository.toolAliasesOf));
    constructor(repository, project) {
        this.repository = repository;
        this.project = project;
        this.context = repository.context;
    }
    /** Webpack's inline loaders make it more than one. */
    targetsOf(specifier, file, shipped) {
        const configs = this.repository.tsconfigs.over((0,text_paths/* folderOf */.yS)(file));
        const known = (0,collections/* getOrSet */.IO)(this.known, configs, () => new Map());
        return (0,collections/* getOrSet */.IO)(known, shipped ? specifier : `\n${specifier}`, () => {
            const parts = SCHEME.test(specifier) ? [specifier] : specifier.split('!');
            return parts.flatMap((part, index) => {
                const targets = this.resolve(withoutQuery(part), configs, shipped);
                const isPlugin = index < parts.length - 1 && !part.includes('loader');
                return isPlugin ? targets.flatMap(({ name }) => [name, `${name}-loader`].flatMap(optional)) : targets;
            });
        });
    }
    /** The file of the tree that a path or an alias leads to. */
    fileOf(written, file) {
        const specifier = withoutQuery(written.slice(written.lastIndexOf('!') + 1));
        const { files } = this.context;
        const firstFile = (paths) => paths.map((path) => (path === undefined ? undefined : fileAt(files, path))).find((found) => found !== undefined);
        if (specifier.startsWith('/'))
            return firstFile([(0,text_paths/* resolvePath */.o1)(this.project.id, `.${specifier}`)]);
        if ((0,npm_names/* isPath */.uf)(specifier))
            return firstFile([(0,text_paths/* resolvePath */.o1)((0,text_paths/* folderOf */.yS)(file), specifier)]);
        const name = (0,npm_names/* packageNameOf */.dG)(specifier);
        if (isBuiltIn(specifier) || (name !== undefined && isDeclared(this.project, (0,npm_names/* keyOf */.TN)(name))))
            return undefined;
        const destinations = this.destinationsOf(specifier, this.repository.tsconfigs.over((0,text_paths/* folderOf */.yS)(file)), true, true);
        const roots = CONVENTIONAL_ALIAS.test(specifier) ? ['src', '.', 'app', 'src/lib'] : [];
        return firstFile([
            ...(destinations ?? []).map((destination) => ('path' in destination ? destination.path : undefined)),
            ...roots.map((root) => (0,text_paths/* resolvePath */.o1)(this.project.id, (0,text_paths/* childOf */.GG)(root, specifier.replace(CONVENTIONAL_ALIAS, ''))))
        ]);
    }
    resolve(specifier, configs, shipped) {
        const settings = this.context.settingsFor(this.project.id);
        if (settings.firstParty.some((name) => covers(name, specifier)))
            return [];
        for (const [module, [name, ...alternatives]] of settings.aliases)
            if (name !== undefined && covers(module, specifier))
                return [{ name, alternatives }];
        if ((0,npm_names/* isPath */.uf)(specifier))
            return optional(pastNodeModules(specifier));
        // Deno and Bun fetch an `npm:` specifier by themselves.
        if (SCHEME.test(specifier))
            return optional(/^npm:\/?(.[^@]*)/.exec(specifier)?.[1]);
        if (specifier.startsWith('#'))
            return packagesAt(this.subpathImports().flatMap((alias) => follow(alias, specifier) ?? []));
        const name = (0,npm_names/* packageNameOf */.dG)(specifier);
        if (name === undefined)
            return [];
        if (name === 'node_modules')
            return optional(pastNodeModules(specifier));
        const key = (0,npm_names/* keyOf */.TN)(name);
        const declared = isDeclared(this.project, key);
        // A declared package of a built-in's name stands in for it in a browser.
        if (isBuiltIn(specifier))
            return declared ? optional(name) : [];
        if (key === (0,npm_names/* keyOf */.TN)(this.project.name ?? ''))
            return ownDeclarations(this.project, key).length > 0 ? optional(name) : [];
        if (this.hosted().some((module) => covers(module, specifier)))
            return optional(name);
        // Reading the tools' configuration takes time, and where the package is declared no finding depends on it.
        const destinations = this.destinationsOf(specifier, configs, shipped, !declared);
        if (!destinations)
            return [{ name }];
        if (shipped && this.project.published && this.repository.projectsByName.get(key)?.published)
            return [{ name, aliased: true }];
        const packages = packagesAt(destinations);
        return packages.some((target) => target.name === name) ? packages : [...packages, ...optional(name)];
    }
    destinationsOf(specifier, configs, shipped, asksTools) {
        const { files, tree } = this.context;
        const isGenerated = (path) => path.endsWith(specifier) &&
            specifier.includes('/') &&
            files.hasFolder(path.slice(0, path.length - specifier.length + specifier.indexOf('/'))) &&
            tree.ignores(path);
        const mayBeUnbuilt = /^[^@].*\//.test(specifier) && !(0,kinds/* isService */.kd)((0,npm_names/* packageNameOf */.dG)(specifier) ?? '');
        const exists = (destination) => 'path' in destination &&
            (fileAt(files, destination.path) !== undefined ||
                isGenerated(destination.path) ||
                (mayBeUnbuilt && files.hasFolder((0,text_paths/* folderOf */.yS)(destination.path))));
        const firstOf = (aliases) => {
            const matches = aliases.flatMap((alias) => {
                const destinations = follow(alias, specifier);
                return !destinations || (alias.searches && !destinations.some(exists)) ? [] : [{ alias, destinations }];
            });
            // As in TypeScript, the longest pattern wins.
            const best = matches.sort((a, b) => b.alias.pattern.length - a.alias.pattern.length)[0];
            return best?.alias.searches ? best.destinations.filter(exists) : best?.destinations;
        };
        if (specifier.startsWith('#'))
            return firstOf(this.subpathImports()) ?? firstOf(this.compilerAliases(configs));
        return (firstOf(this.compilerAliases(configs)) ??
            (asksTools ? firstOf(this.toolAliases().filter(({ devOnly }) => !devOnly || !shipped)) : undefined));
    }
}
function optional(specifier) {
    const name = specifier === undefined ? undefined : (0,npm_names/* packageNameOf */.dG)(specifier);
    return name === undefined ? [] : [{ name, optional: true }];
}
/** Where an alias has several destinations, any one of them may be the one in use. */
function packagesAt(destinations) {
    const names = new Set(destinations.map((to) => 'specifier' in to && !isBuiltIn(to.specifier) && !SCHEME.test(to.specifier)
        ? (0,npm_names/* packageNameOf */.dG)(to.specifier)
        : undefined));
    return [...names].flatMap((name) => name === undefined ? [] : { name, optional: names.size > 1 || name.startsWith('@types/') });
}

;// CONCATENATED MODULE: ./src/npm/settle.ts
// Decides how closely each file is read. The head of a file proves most uses, so the rest is looked at only where a
// finding could depend on it.




function settle(sources, needs) {
    const all = sources.map((source) => ({
        source,
        imports: source.skim.imports,
        computed: [],
        state: 'skimmed'
    }));
    settleLeads(all, needs);
    settleTypes(all, needs);
    return all;
}
function rescan(settled, scanner, { context }) {
    if (settled.state === 'unparsable')
        return;
    const scan = context.scan(settled.source.file, scanner);
    settled.state = scan ? 'scanned' : 'unparsable';
    settled.imports = scan?.imports ?? settled.imports;
    settled.computed = scan?.computed ?? settled.computed;
}
const keysOf = (specifier, { file, shipped }, { resolver }) => resolver.targetsOf(specifier, file, shipped).map(({ name }) => (0,npm_names/* keyOf */.TN)(name));
const isRuntime = (key, { project }) => nearestDeclarations(project, key).some(({ scope }) => scope === 'runtime' || scope === 'optional');
const bySize = (a, b) => a.source.skim.length - b.source.skim.length;
/** A lead adds nothing where the same specifier is known to be used, and is rightly declared. */
function settleLeads(all, needs) {
    const open = all.filter(({ source: { skim } }) => skim.unsure || skim.leads.length > 0);
    if (open.length === 0)
        return;
    const used = new Set();
    const usedInProduction = new Set();
    const note = ({ imports, source }) => {
        for (const { specifier, strength, form } of source.foreign ? [] : imports) {
            if (form === 'style')
                continue;
            used.add(specifier);
            const mayBeType = strength === 'type' || form === 'erasable';
            if (source.shipped && !(mayBeType && needs.typesAreDev))
                usedInProduction.add(specifier);
        }
    };
    const addsNothing = (lead, source) => keysOf(lead, source, needs).every((key) => !needs.context.exhaustive &&
        (source.shipped || isRuntime(key, needs) ? usedInProduction : used).has(lead) &&
        needs.isServed(key, source.shipped));
    const isClear = (source) => !source.skim.unsure && source.skim.leads.every((lead) => addsNothing(lead, source));
    all.forEach(note);
    for (const settled of open.sort((a, b) => Number(b.source.shipped) - Number(a.source.shipped) || bySize(a, b))) {
        const { source } = settled;
        if (isClear(source))
            continue;
        source.skim = needs.context.scan(source.file, sift) ?? source.skim;
        settled.imports = source.skim.imports;
        if (!isClear(source))
            rescan(settled, scanLoads, needs);
        note(settled);
    }
}
/** Finds out whether a file's imports of a package are erased. Most that are not are plainly called. */
function judgeErasure(settled, key, needs) {
    const { source } = settled;
    const open = settled.imports.filter(({ specifier, form }) => form === 'erasable' && keysOf(specifier, source, needs).includes(key));
    if (open.length === 0)
        return;
    const sifted = needs.context.exhaustive ? [] : (needs.context.scan(source.file, sift)?.imports ?? []);
    const called = new Set(sifted.filter(({ form }) => form === 'module').map(placeOf));
    if (!open.every((found) => called.has(placeOf(found))))
        rescan(settled, scanWhole, needs);
    else
        settled.imports = settled.imports.map((found) => called.has(placeOf(found)) ? { ...found, form: 'module' } : found);
}
const placeOf = ({ line, column }) => `${line}:${column}`;
/** Whether an import is erased matters where it would be a finding, and until a runtime declaration's value is needed. */
function settleTypes(all, needs) {
    const importersByKey = new Map();
    for (const settled of all) {
        const { source } = settled;
        for (const { specifier, form } of settled.imports) {
            if (form !== 'erasable')
                continue;
            for (const key of keysOf(specifier, source, needs)) {
                if (needs.context.exhaustive || !needs.isServed(key, source.shipped))
                    judgeErasure(settled, key, needs);
                else if (needs.typesAreDev && source.shipped && isRuntime(key, needs))
                    (0,collections/* getOrSet */.IO)(importersByKey, key, () => []).push(settled);
            }
        }
    }
    for (const [key, importers] of importersByKey) {
        const needsValue = ({ imports, source }) => imports.some(({ specifier, strength, form }) => strength !== 'type' && form !== 'erasable' && keysOf(specifier, source, needs).includes(key));
        if (importers.some(needsValue))
            continue;
        for (const importer of importers.sort(bySize)) {
            judgeErasure(importer, key, needs);
            if (needsValue(importer))
                break;
        }
    }
}

;// CONCATENATED MODULE: ./src/npm/shipping/importers.ts
// A file with an ordinary name ships, yet it may be a helper of tests or of the build. Its importers tell.





class Importers {
    context;
    layout;
    roles;
    resolver;
    constructor(context, layout, roles, resolver) {
        this.context = context;
        this.layout = layout;
        this.roles = roles;
        this.resolver = resolver;
    }
    /** Why production may not need a shipped file, as a clause. */
    doubtAbout = (0,collections/* memoize */.Bj)((file) => {
        const needers = (other) => this.of(other).flatMap(({ source, guarded }) => (source.shipped && !guarded ? source.file : []));
        const chain = [...(0,collections/* reachable */.Gq)([file], (other) => (this.roles.isEntry(other) ? [] : needers(other)))];
        if (chain.some((other) => this.roles.isEntry(other)))
            return undefined;
        const doubts = chain.filter((other) => needers(other).length === 0).map((top) => this.doubtAboutTop(top));
        return doubts.includes(undefined) ? undefined : doubts[0];
    });
    /** For a file that no shipped file needs. */
    doubtAboutTop(file) {
        // Where the entry points are unknown, what only tests import may well be one.
        const importer = this.of(file).find(({ source, guarded }) => guarded || this.roles.knowsEntries || !isTestLike(source.file));
        if (importer?.guarded)
            return `${(0,strings/* code */.aY)(importer.source.file)} can do without ${(0,strings/* code */.aY)(file)}`;
        if (importer)
            return `only development files, such as ${(0,strings/* code */.aY)(importer.source.file)}, import ${(0,strings/* code */.aY)(file)}`;
        return this.roles.isStray(file) ? `nothing that ships is known to load ${(0,strings/* code */.aY)(file)}` : undefined;
    }
    of = (0,collections/* memoize */.Bj)((file) => (this.byStem().get(stemOf(file)) ?? [])
        .filter(({ source, specifier }) => this.resolver.fileOf(specifier, source.file) === file)
        .map(({ source, specifier }) => {
        const isLead = source.shipped && source.skim.leads.includes(specifier);
        const { paths = [], guardedPaths = [] } = (isLead ? this.context.scan(source.file, scanLoads) : undefined) ?? {};
        return { source, guarded: guardedPaths.includes(specifier) && !paths.includes(specifier) };
    }));
    byStem = (0,collections/* lazy */.RZ)(() => {
        const index = new Map();
        for (const source of this.layout.sources.values()) {
            for (const specifier of [...requiredBy(source.skim), ...source.skim.leads]) {
                const stem = stemOf(specifier);
                const isOpaque = stem === '.' || stem === '..' || specifier.startsWith('#');
                const key = isOpaque ? stemOf(this.resolver.fileOf(specifier, source.file) ?? '') : stem;
                (0,collections/* getOrSet */.IO)(index, key, () => []).push({ source, specifier });
            }
        }
        return index;
    });
}

;// CONCATENATED MODULE: ./src/npm/shipping/inlining.ts
// Which packages a build copies into its output, so that production need not install them.









/** Other TypeScript that a start script runs is mostly the bundle's own source, tried in development. */
const SERVER = /^(?:server|backend)[/.]/;
/** The compiler runs it, and removes its import. */
const BABEL_MACRO = /[./]macro$/;
function inliningTest(parts) {
    const unbundled = (0,collections/* lazy */.RZ)(() => keysLoadedAsWritten(parts));
    const externals = (0,collections/* lazy */.RZ)(() => externalsIn(parts.build.recipes, parts.build.isLibrary));
    return (0,collections/* memoize */.Bj)((key) => SERVED_AT_RUN_TIME.has(key) ||
        BABEL_MACRO.test(key) ||
        parts.fate() !== undefined ||
        (parts.build.isBundled && !externals().has(key) && !unbundled().has(key)));
}
/** Beside a bundle there can be code that runs as it is: a server, or a library's main file. */
function keysLoadedAsWritten({ context, project, entries, build, layout, resolver }) {
    const main = (0,formats_data/* get */.Jt)(project.data, 'publishConfig', 'main') ?? (0,formats_data/* get */.Jt)(project.data, 'main');
    const scripts = entries.exported.filter((path) => /\.[cm]?js$/.test(path));
    const offered = main
        ? [(0,text_paths/* resolvePath */.o1)(project.id, (0,formats_data/* stringOf */.Je)(main) ?? '') ?? []].flat()
        : scripts.every((path) => layout.sources.has(path))
            ? scripts
            : [];
    const started = entries.started.filter((path) => !build.recipes.some((text) => text.includes((0,text_paths/* relativeTo */.Mf)(project.id, path))));
    const starts = [
        ...(project.published && build.isLibrary ? offered : []),
        ...(project.published ? entries.commands : []),
        ...(build.isLibrary ? [] : started)
    ]
        .flatMap((path) => fileAt(context.files, path) ?? [])
        .filter((file) => !/\.[cm]?tsx?$/.test(file) || (started.includes(file) && SERVER.test((0,text_paths/* relativeTo */.Mf)(project.id, file))));
    const keys = new Set();
    (0,collections/* reachable */.Gq)(starts, (file) => {
        const source = layout.sources.get(file);
        if (!source?.shipped)
            return [];
        const isUnclear = source.skim.unsure || source.skim.leads.length > 0;
        const specifiers = requiredBy((isUnclear ? context.scan(file, scanLoads) : undefined) ?? source.skim);
        for (const specifier of specifiers)
            keys.add((0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(specifier) ?? ''));
        return specifiers.flatMap((specifier) => resolver.fileOf(specifier, file) ?? []);
    });
    return keys;
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/npm/known/routes.ts
// Files that a framework loads by where they lie. They ship, even under a name such as `docs` or `templates`.
/** From a package to the files that only it can run, whether or not they import it. */
const WRITTEN_FOR = new Map([
    ['vue', /\.vue$/],
    ['svelte', /\.svelte$/],
    ['astro', /\.astro$/],
    ['@sveltejs/kit', /^src\/routes\/(?:.+\/)?\+(?:page|layout|server)\./],
    ['next', /^(?:src\/)?(?:app\/(?:.+\/)?page|pages\/_app)\.(?:[jt]sx?|mdx)$/]
]);
const ROUTES = [
    {
        packages: ['next'],
        paths: /^(?:src\/)?(?:pages\/|app\/(?:.+\/)?(?:page|layout|route|template|default|loading|error|not-found|sitemap|(?:opengraph|twitter)-image)\.\w+$)/
    },
    {
        packages: ['nuxt', 'nuxt3', 'nuxt-nightly', 'nitropack'],
        paths: /^(?:app\/|src\/)?(?:pages|layouts|components|composables|middleware|plugins|server|routes)\//
    },
    { packages: ['astro'], paths: /^src\/(?:pages|content)\// },
    { packages: ['gatsby'], paths: /^src\/(?:pages|templates|api)\// },
    { packages: ['@docusaurus/core'], paths: /^(?:src\/(?:pages|theme)\/|(?:docs|blog)\/.+\.mdx$)/ },
    { packages: ['vitepress'], paths: /^\.vitepress\/theme\// },
    {
        packages: ['@sveltejs/kit', '@solidjs/start', '@builder.io/qwik-city', '@tanstack/react-router'],
        paths: /^src\/routes\//
    },
    { packages: ['@remix-run/dev', '@react-router/dev'], paths: /^app\/routes\// },
    { packages: ['expo-router'], paths: /^(?:src\/)?app\// },
    { packages: ['ember-source'], paths: /^(?:app|addon)\/(?:routes|controllers|components|templates)\// },
    { packages: ['@fastify/autoload'], paths: /^(?:src\/)?(?:routes|plugins)\// },
    { packages: ['@oclif/core'], paths: /^(?:src|lib)\/commands\// },
    { packages: ['vercel', '@vercel/node'], paths: /^api\// }
];

;// CONCATENATED MODULE: ./src/npm/shipping/browser-scripts.ts
// A folder named `scripts` mostly serves development, but some apps keep the browser's code in one.


const PAGE_FOLDERS = ['.', 'src'];
const LOADED_BY_PAGE = /(?<=\ssrc=["']\/?)(?:[\w.-]{1,80}\/){0,8}scripts\/[\w./-]{1,200}/g;
const NAMED_BY_BUNDLER = /(?<=['"](?:\.\/)?)(?:src|app|assets|client)\/scripts\/[\w./-]{1,200}/g;
/** The files in such a folder at which a bundled app's page or bundler starts. */
function browserScriptsOf({ files, tree }, project, build) {
    if (!build.isBundled || build.isLibrary)
        return [];
    const pathsIn = (text, pattern, folder) => (text?.includes('scripts/') ? (text.match(pattern) ?? []) : []).flatMap((path) => (0,text_paths/* resolvePath */.o1)(folder, path) ?? []);
    const ofPages = PAGE_FOLDERS.map((name) => (0,text_paths/* resolvePath */.o1)(project.id, name) ?? project.id).flatMap((folder) => {
        const page = (0,text_paths/* childOf */.GG)(folder, 'index.html');
        return pathsIn(files.has(page) ? (0,mentions_search/* orNothing */.bR)(() => tree.read(page)) : undefined, LOADED_BY_PAGE, folder);
    });
    return [...ofPages, ...build.recipes.flatMap((recipe) => pathsIn(recipe, NAMED_BY_BUNDLER, project.id))];
}

;// CONCATENATED MODULE: ./src/npm/shipping/roles.ts
// The role that a file has before imports are followed.











const SOURCE_FOLDERS = ['src', 'source'];
const CODE_FOLDERS = [...SOURCE_FOLDERS, 'lib', 'app', 'server', 'api'];
/** Unless package.json leads into them, they hold maintainers' scripts and trial apps. */
const SIDE_FOLDERS = ['bin', 'preview'];
function rolesOf(repository, project, entries, build) {
    const { context } = repository;
    const settings = context.settingsFor(project.id);
    const routes = ROUTES.filter(({ packages }) => packages.some((name) => isDeclared(project, name)));
    const outputs = outputFoldersOf(repository, project);
    const isLeftOut = leftOutTest(repository, project, entries, build);
    // A library's start script runs its demo, and a bundled app's its development server.
    const started = build.isLibrary || build.isBundled ? browserScriptsOf(context, project, build) : entries.started;
    const starts = new Set([...entries.exported, ...entries.commands, ...started, ...(project.published ? entries.installers : [])].flatMap((entry) => sourcesOfEntry(context, project, entry)));
    const isInBuild = (file) => (0,text_paths/* relativeTo */.Mf)(project.id, file).startsWith('build/');
    // Some projects keep their build scripts in `build/`. Others start or offer what is written there.
    const keepsScriptsInBuild = context.files.filesIn((0,text_paths/* childOf */.GG)(project.id, 'build')).some((name) => name.startsWith('webpack.')) ||
        (entries.scripted.some(isInBuild) &&
            ![...entries.started, ...entries.exported, ...entries.commands].some(isInBuild));
    const tooling = new Set(entries.tooling);
    const isRoute = (path) => routes.some(({ paths }) => paths.test(path)) && !isTestName(path);
    const isPageOfLibrary = (file) => file.endsWith('.mdx') && (build.isLibrary || !build.isBundled);
    const isMinified = (file) => /^.{2000}/m.test((0,mentions_search/* orNothing */.bR)(() => context.tree.read(file)) ?? '');
    function roleOf(file) {
        if (outputs.some((folder) => (0,text_paths/* isWithin */.UO)(folder, file)))
            return 'skipped';
        const path = (0,text_paths/* relativeTo */.Mf)(project.id, file);
        const role = roleOfPath(path);
        if (isRoute(path))
            return 'shipped';
        if (hasHashInName(path) && !starts.has(file) && isMinified(file))
            return 'skipped';
        if (role === 'shipped')
            return !starts.has(file) && (tooling.has(file) || isLeftOut(path) || isPageOfLibrary(file)) ? 'dev' : 'shipped';
        if (role === 'dev')
            return starts.has(file) && !isTestName(path) ? 'shipped' : 'dev';
        if (starts.has(file))
            return kindOfSkipped(path) === 'template' ? 'shipped' : 'skipped';
        return keepsScriptsInBuild && path.startsWith('build/') && !/[.-](?:min|bundle)\./.test(path) ? 'dev' : 'skipped';
    }
    const offered = [...entries.exported, ...entries.commands].filter((path) => !/\.d\.[cm]?ts$/.test(path));
    const hasSource = (entry) => !entry.includes('*') && sourcesOfEntry(context, project, entry).some((file) => roleOf(file) === 'shipped');
    const knowsEntries = offered.length > 0 && offered.every(hasSource);
    const topOf = (file) => (0,text_paths/* relativeTo */.Mf)(project.id, file).replace(/[^/]*$|\/.*/, '');
    const homes = new Set([
        '',
        ...CODE_FOLDERS,
        ...[...starts].map(topOf),
        ...(0,formats_data/* textsOf */.CB)((0,formats_data/* get */.Jt)(project.data, 'files')).map((path) => path.replace(/^\.?\/|\/.*/g, ''))
    ]);
    const isBuiltPackage = offered.some(hasSource) && project.published && offered.some((path) => fileAt(context.files, path) === undefined);
    const isWorkspaceRoot = project.workspace?.folder === project.id && !project.published && !build.isBundled && starts.size === 0;
    return {
        of: (file) => settings.roleOf(file) ?? roleOf(file),
        isEntry: (file) => starts.has(file) || isRoute((0,text_paths/* relativeTo */.Mf)(project.id, file)) || settings.roleOf(file) === 'shipped',
        knowsEntries,
        isStray: (file) => isTemplateLike((0,text_paths/* relativeTo */.Mf)(project.id, file)) ||
            ((build.isBundled || knowsEntries) && SIDE_FOLDERS.includes(topOf(file)) && !homes.has(topOf(file))) ||
            ((isWorkspaceRoot || isBuiltPackage) && !homes.has(topOf(file)))
    };
}
/** Where the compiler writes, when sources lie elsewhere. */
function outputFoldersOf({ context, tsconfigs }, project) {
    const holdsSources = (folder) => context.files.below(folder).some((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file));
    return tsconfigs
        .inFolder(project.id)
        .flatMap(({ outDir, options }) => options.noEmit === true || options.emitDeclarationOnly === true ? [] : (outDir ?? []))
        .filter((folder) => folder !== project.id && (0,text_paths/* isWithin */.UO)(project.id, folder) && context.files.hasFolder(folder))
        .filter((folder) => !holdsSources(folder) && holdsSources(project.id));
}
/** Whether a file with an ordinary name is no part of the product, by what package.json says. */
function leftOutTest(repository, project, entries, build) {
    const { files } = repository.context;
    const offered = [...entries.exported, ...entries.commands];
    const hasSources = SOURCE_FOLDERS.some((name) => files.hasFolder((0,text_paths/* childOf */.GG)(project.id, name)));
    const isInSources = (path) => SOURCE_FOLDERS.some((name) => (0,text_paths/* isWithin */.UO)(name, path));
    const isBareRoot = project.workspace?.folder === project.id &&
        repository.hasMembers(project) &&
        !project.published &&
        !build.isBundled &&
        entries.started.length === 0 &&
        !offered.some((path) => fileAt(files, path) !== undefined) &&
        !project.declarations.some(({ scope }) => scope === 'runtime');
    if (isBareRoot)
        return (path) => !isInSources(path);
    const listed = (0,formats_data/* textsOf */.CB)((0,formats_data/* get */.Jt)(project.data, 'files')).map((pattern) => pattern.replace(/^(!?)\.?\/|\/$/g, '$1'));
    if (!project.published || listed.length === 0 || offered.length === 0)
        return () => false;
    const isPacked = matcherOf(listed.filter((pattern) => !pattern.startsWith('!')));
    const isUnpacked = matcherOf(listed.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : [])));
    const isWritten = (file = '') => /\.[cm]?js$/.test(file) && roleOfPath((0,text_paths/* relativeTo */.Mf)(project.id, file)) !== 'skipped';
    const packsOutput = listed.some((pattern) => /^(?:dist|build|out)(?:\/|$)/.test(pattern));
    const isCompiled = (path) => packsOutput && /\.[cm]?tsx?$/.test(path) && path.includes('/');
    const isBuilt = offered.some((path) => !/\*|\.d\.[cm]?ts$/.test(path) && !isWritten(fileAt(files, path)));
    if (hasSources)
        return (path) => !isInSources(path) && !path.startsWith('lib/') && !isPacked(path);
    return (path) => !isBuilt && !isCompiled(path) && (!isPacked(path) || isUnpacked(path));
}
/** As npm reads `files`: a pattern also covers what is below the folders that it matches. */
function matcherOf(patterns) {
    // Many stars make a pattern slow to match.
    const globs = patterns.filter((pattern) => /[*?{[]/.test(pattern) && pattern.length < 200 && pattern.split(/[*+]/).length < 8);
    const matches = (0,collections/* lazy */.RZ)(() => picomatch_default()(globs.flatMap((glob) => [glob, `${glob}/**`]), { dot: true }));
    return (path) => patterns.some((pattern) => (0,text_paths/* isWithin */.UO)(pattern, path)) || (globs.length > 0 && matches()(path));
}

;// CONCATENATED MODULE: ./src/npm/known/generators.ts

/** What the code that a generator writes imports. That code is seldom in the repository, and it ships. */
const importedByOutputOf = (0,table/* table */.tp)({
    '@preconstruct/cli @babel/plugin-transform-runtime': '@babel/runtime',
    'babel-plugin-transform-runtime': 'babel-runtime',
    'babel-plugin-react-compiler': 'react-compiler-runtime',
    '@lezer/generator': '@lezer/{lr,highlight}',
    '@graphql-codegen/typescript* @graphql-codegen/cli': 'graphql graphql-tag',
    '@graphql-codegen/typescript-graphql-request': 'graphql-request',
    'ts-proto': '@bufbuild/protobuf protobufjs long',
    'protobufjs-cli': 'protobufjs long',
    '@bufbuild/protoc-gen-es': '@bufbuild/protobuf',
    '@protobuf-ts/plugin': '@protobuf-ts/runtime @protobuf-ts/runtime-rpc',
    'grpc-tools ts-protoc-gen protoc-gen-ts': 'google-protobuf @grpc/grpc-js',
    'antlr4ts-cli': 'antlr4ts',
    'antlr4ng-cli': 'antlr4ng',
    prisma: '@prisma/client',
    '@hey-api/openapi-ts': '@hey-api/client-*',
    '@tsoa/cli tsoa': '@tsoa/runtime',
    rescript: '@rescript/* rescript-*'
});

;// CONCATENATED MODULE: ./src/npm/unsettled.ts
// What the scanner can still say about a declaration that no import uses.














/** Site generators that compile Markdown as code. */
const COMPILE_MARKDOWN = ['vitepress', 'vuepress', '@docusaurus/core', 'mdsvex', 'rspress', '@slidev/cli'];
/** Possible uses in the scripts and styles of HTML and Markdown pages, which a browser may also serve otherwise. */
function pageUses(npmCode, maker, wanted) {
    const { context, project, files } = npmCode;
    const page = COMPILE_MARKDOWN.some((name) => isDeclared(project, name)) ? /\.(?:html?|md)$/i : /\.html?$/i;
    const isWanted = (lead) => wanted.some(({ name }) => lead.includes(name));
    const pages = files.filter((file) => page.test(file));
    return [
        ...(0,mentions_search/* filesContaining */.Md)(context.tree, pages, wanted.map(({ name }) => name))
    ].flatMap(({ file }) => {
        const source = { file, shipped: npmCode.isShipped(file), foreign: true };
        const skimmed = (0,mentions_search/* parsedOrNothing */._h)(context.tree, file, skim);
        const isOpen = skimmed?.unsure === true || skimmed?.leads.some(isWanted) === true;
        const imports = ((isOpen ? (0,mentions_search/* parsedOrNothing */._h)(context.tree, file, scanLoads) : undefined) ?? skimmed)?.imports ?? [];
        return imports.flatMap((found) => maker.ofImport(found, source));
    });
}
/** A generator's output imports its runtime. */
function generatedUses({ project }, wanted) {
    return lineageOf(project)
        .flatMap(({ declarations }) => declarations)
        .flatMap(({ name: generator, key: generatorKey, location }) => {
        const patterns = importedByOutputOf(generatorKey);
        return (patterns.length > 0 ? wanted : [])
            .filter(({ key }) => patterns.some((pattern) => (0,table/* matches */.cK)(pattern, key)))
            .map(({ name, key }) => {
            const reason = `declares ${(0,strings/* code */.aY)(generator)}, whose output imports ${(0,strings/* code */.aY)(name)}`;
            return { name, keys: [key], strength: 'possible', shipped: true, location, reason };
        });
    });
}
/** Prose, data, media and other languages' sources. */
const HOLDS_NO_SCRIPT = /(?:^|\/)[^./]*$|\.(?:mdx?|markdown|txt|rst|adoc|log|patch|diff|snap|map|lockb?|json[c5l]?|ya?ml|toml|csv|xml|html?|pot?|svg|png|jpe?g|gif|webp|avif|ic(?:o|ns)|woff2?|[ot]tf|eot|mp[34]|ogg|wav|webm|pdf|zip|t?gz|wasm|py|rb|go|rs|java|php|sh|bak|old|orig)$/i;
/** Formats that we do not know can embed scripts. */
function embeddedUses(npmCode, wanted) {
    const files = npmCode.files.filter((file) => !HOLDS_NO_SCRIPT.test(file) && !SOURCE_EXTENSIONS.has((0,text_paths/* extensionOf */.je)(file)));
    return unscannedUses(npmCode, files, wanted, String.raw `(?<=\b(?:from |import |(?:require|import)\())`);
}
/** A component or route in a framework's own format needs that framework. */
function formatUses({ project, sources }, wanted) {
    return wanted.flatMap(({ name, key }) => {
        const format = WRITTEN_FOR.get(key);
        const written = format ? sources.filter(({ file }) => format.test((0,text_paths/* relativeTo */.Mf)(project.id, file))) : [];
        const source = written.find(({ shipped }) => shipped) ?? written[0];
        if (!source)
            return [];
        const location = { file: source.file, line: 1, column: 1 };
        const reason = `is written for ${(0,strings/* code */.aY)(name)}`;
        return { name, keys: [key], strength: 'possible', shipped: source.shipped, location, reason };
    });
}
/** `analytics/react` needs React, though few packages record that as a peer. */
function bindingUses({ sources }, wanted) {
    return wanted
        .filter(({ key, scope }) => scope === 'runtime' && (0,kinds/* isHost */.jU)(key))
        .flatMap(({ name, key }) => sources.flatMap(({ file, shipped, imports }) => {
        const found = imports.find(({ specifier }) => specifier.endsWith(`/${key}`) && specifier === `${(0,npm_names/* packageNameOf */.dG)(specifier) ?? ''}/${key}`);
        if (!found || found.strength === 'type')
            return [];
        const { specifier, line, column } = found;
        const reason = `imports ${(0,strings/* code */.aY)(specifier)}`;
        return { name, keys: [key], strength: 'possible', shipped, location: { file, line, column }, reason };
    }));
}
/** Twoslash compiles the code samples in Markdown, so what they import must be installed. */
function fenceUses(npmCode, wanted) {
    if (!npmCode.project.declarations.some(({ key }) => key.includes('twoslash')))
        return [];
    const pages = npmCode.files.filter((file) => /\.mdx?$/i.test(file));
    const compiled = [...(0,mentions_search/* filesContaining */.Md)(npmCode.context.tree, pages, ['twoslash'])].map(({ file }) => file);
    return unscannedUses(npmCode, compiled, wanted);
}
/** An app's install script runs in production too, although many count on dev declarations being there. */
function installerUses(npmCode, installers, wanted) {
    const files = installers.filter((file) => npmCode.context.files.has(file) && !npmCode.isShipped(file));
    return unscannedUses(npmCode, files, wanted).map((use) => ({ ...use, shipped: true }));
}
/** In code that is not scanned as the project's, a quoted name may be an import. `after` must match before it. */
function unscannedUses({ context, project }, files, wanted, after = '') {
    return [
        ...(0,mentions_search/* filesContaining */.Md)(context.tree, files, wanted.map(({ name }) => name))
    ].flatMap(({ file, text }) => wanted.flatMap(({ name, key }) => {
        const offset = text.search(new RegExp(`${after}(?:['"]${(0,strings/* escapeRegExp */.Nt)(name)}['"/]|\`${(0,strings/* escapeRegExp */.Nt)(name)}/)`));
        if (offset < 0)
            return [];
        const shipped = !(0,text_paths/* isWithin */.UO)(project.id, file) || roleOfPath((0,text_paths/* relativeTo */.Mf)(project.id, file)) !== 'dev';
        return {
            name,
            keys: [key],
            strength: 'possible',
            shipped,
            location: (0,position/* locationsIn */.Yh)(file, text)(offset),
            reason: `names ${(0,strings/* code */.aY)(name)}`
        };
    }));
}
/** `require('markdown-it-' + name)` may load any declared package that starts so. */
function prefixUses(context, all, wanted) {
    // The search of strings passes over an everyday word, even in a constant that is then loaded.
    const looksCloser = wanted.some(({ key, scope }) => scope !== 'dev' && (0,kinds/* isEverydayWord */.SJ)(key));
    return all.flatMap((settled) => (looksCloser && settled.source.shipped ? computedIn(context, settled) : settled.computed).flatMap(({ prefix, line, column }) => wanted
        .filter(({ key }) => prefix !== '' && key.startsWith((0,npm_names/* keyOf */.TN)(prefix)))
        .map(({ name, key }) => ({
        name,
        keys: [key],
        strength: 'possible',
        shipped: settled.source.shipped,
        location: { file: settled.source.file, line, column },
        reason: `imports a computed name that starts with ${(0,strings/* code */.aY)(prefix)}`
    }))));
}
const computedIn = (context, { source, state, computed }) => state === 'skimmed' && source.skim.computes ? (context.scan(source.file, scanLoads)?.computed ?? []) : computed;
function doubtAboutUnused(context, all, { key, scope }) {
    for (const { source, state } of all) {
        if (state !== 'unparsable')
            continue;
        const { file } = source;
        const isNamed = source.skim.unsure
            ? [...(0,mentions_search/* filesContaining */.Md)(context.tree, [file], [key])].length > 0
            : source.skim.leads.some((lead) => (0,npm_names/* keyOf */.TN)((0,npm_names/* packageNameOf */.dG)(lead) ?? '') === key);
        if (isNamed)
            return `${(0,strings/* code */.aY)(file)} names it, and cannot be parsed`;
    }
    if (scope === 'dev')
        return undefined;
    for (const settled of all) {
        const { file, shipped, foreign } = settled.source;
        const open = shipped && !foreign && computedIn(context, settled).find(({ prefix }) => key.startsWith((0,npm_names/* keyOf */.TN)(prefix)));
        if (open)
            return `${(0,strings/* code */.aY)(`${file}:${open.line}`)} imports a computed name`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/npm/resolve/tool-aliases.ts
// Aliases in the configuration of bundlers, frameworks and test runners.








const TOOL_CONFIG = new RegExp([
    String.raw `(?:^|/)(?:[^/]+\.conf(?:ig)?|webpack|rollup|rspack|esbuild|vite|vitest|jest|config-overrides|gatsby-node)(?:[.-][^/]+)?\.(?:[cm]?[jt]s|json)$`,
    String.raw `(?:^|/)(?:\.babelrc(?:\.\w+)?|\.swcrc|deno\.jsonc?|import[-_]?map\.json)$`,
    String.raw `(?:^|/)(?:\.storybook|\.vitepress|\.vuepress|\.?webpack)/[^/]+\.[cm]?[jt]s$|^build\.[cm]?[jt]s$`
].join('|'), 'i');
const DEV_TOOL = /jest|vitest|karma|cypress|playwright|storybook|eslint/i;
const ALIAS_KEYS = ['alias', 'aliases', 'resolveAlias', 'extraNodeModules', '_moduleAliases'];
const SEARCH_KEYS = [['resolve', 'modules'], ['modulePaths'], ['moduleDirectories'], ['plugins', 'root']];
/** A text without one of these holds none of the keys that are read. */
const TELLING_WORD = /alias|NodeModules|module(?:NameMapper|Paths|Directories|-resolver)|"imports"|remotes|\b(?:modules|fallback)['"]?\s*[:=,.}]/i;
/** Files that configure a build or a test run, by their names. */
const toolConfigsOf = (project) => project.files.filter((file) => TOOL_CONFIG.test((0,text_paths/* relativeTo */.Mf)(project.id, file)));
const isDevToolConfig = (file) => DEV_TOOL.test((0,text_paths/* nameOf */.Vb)(file)) || file.includes('.storybook/');
function toolAliasesOf(context, project) {
    const { tree } = context;
    const manifest = { ...project.data, entries: project.data.entries.filter(({ key }) => key !== 'imports') };
    const read = (file) => (0,mentions_search/* orNothing */.bR)(() => tree.read(file)) ?? '';
    const isTelling = TELLING_WORD.test(read(project.manifest));
    const aliases = isTelling ? aliasesIn(context, manifest, '', project.id, project.manifest) : [];
    for (const file of toolConfigsOf(project)) {
        const text = read(file);
        if (!TELLING_WORD.test(text))
            continue;
        const data = (0,mentions_search/* parsedOrNothing */._h)(tree, file, /\.[cm]?[jt]s$/i.test(file) ? literalsOf : json/* parseJson */.q);
        if (data)
            for (const alias of aliasesIn(context, data, text, (0,text_paths/* folderOf */.yS)(file), file))
                aliases.push(alias);
    }
    const settings = [
        ...(0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(project.data, 'scripts')).map(({ value }) => (0,formats_data/* stringOf */.Je)(value)),
        context.files.filesIn(project.id).includes('.env') ? read((0,text_paths/* childOf */.GG)(project.id, '.env')) : undefined
    ];
    const nodePaths = new Set(settings.flatMap((text) => /\bNODE_PATH=['"]?([\w./:-]+)/.exec(text ?? '')?.[1]?.split(':') ?? []));
    return [...aliases, ...[...nodePaths].map((path) => ({ ...searchIn(project.id, path), devOnly: false }))];
}
function aliasesIn(context, data, text, folder, file) {
    const at = (...path) => valuesAt(data, '**', ...path);
    const destinationsOf = (value, suffix = '') => flatten(value)
        .filter(formats_data/* isString */.Kg)
        .flatMap(({ value: written }) => {
        const target = written.replace(/^<rootDir>\/?/, './').replace(/\$1|\\1/, '*');
        const name = (0,npm_names/* isPath */.uf)(target) ? undefined : (0,npm_names/* packageNameOf */.dG)(target);
        const path = pathDestination(folder, `${target.replace(/^\/|\/$/g, '')}${suffix}`);
        const isLocal = name === undefined || context.files.foldersIn(folder).includes(name) || name === 'node_modules';
        return isLocal ? path : { specifier: `${target}${suffix}` };
    });
    const named = (key, value) => {
        if (key.startsWith('^'))
            return ofRegExp(key, value);
        if (key.endsWith('$') || key.includes('*'))
            return [{ pattern: key.replace(/\$$/, ''), targets: destinationsOf(value) }];
        const stem = key.replace(/\/$/, '');
        return [
            { pattern: stem, targets: destinationsOf(value) },
            { pattern: `${stem}/*`, targets: destinationsOf(value, '/*') }
        ];
    };
    const ofRegExp = (source, value) => patternsOfRegExp(source).map((pattern) => ({ pattern, targets: destinationsOf(value) }));
    const ofTable = (table) => {
        const find = (0,formats_data/* get */.Jt)(table, 'find') ?? ((0,formats_data/* get */.Jt)(table, 'alias') && (0,formats_data/* get */.Jt)(table, 'name'));
        const replacement = (0,formats_data/* get */.Jt)(table, 'replacement') ?? (0,formats_data/* get */.Jt)(table, 'alias');
        if (!find)
            return (0,formats_data/* entriesOf */.Mc)(table).flatMap(({ key, value }) => (key === '' ? [] : named(key, value)));
        const source = /^\/(.+)\/\w*$/.exec(text.slice(find.start, find.end))?.[1];
        return source === undefined ? named((0,formats_data/* stringOf */.Je)(find) ?? '', replacement) : ofRegExp(source, replacement);
    };
    const isImportMap = /^(?:deno|import)/i.test((0,text_paths/* nameOf */.Vb)(file));
    const tables = [...ALIAS_KEYS.flatMap((key) => at(key)), ...at('resolve', 'fallback'), ...at('plugins', 'entries')];
    const build = [
        ...tables.flatMap(flatten).flatMap(ofTable),
        // What an import map or Module Federation names comes from elsewhere.
        ...[...(isImportMap ? valuesAt(data, 'imports') : []), ...at('remotes')]
            .flatMap(allEntries)
            .flatMap(({ key }) => named(key, undefined)),
        ...SEARCH_KEYS.flatMap((keys) => stringsAt(data, '**', ...keys)).map(({ value }) => searchIn(folder, value.replace('<rootDir>', '.')))
    ];
    const mocks = at('moduleNameMapper')
        .flatMap(allEntries)
        .flatMap(({ key, value }) => ofRegExp(key, value));
    const devOnly = isDevToolConfig(file);
    return [...build.map((alias) => ({ ...alias, devOnly })), ...mocks.map((alias) => ({ ...alias, devOnly: true }))];
}
/**
 * A scanned regular expression is never run, as it could take for ever. One that is a fixed start or a choice of
 * them, and then anything, is read as patterns; others are left out.
 */
function patternsOfRegExp(source) {
    const [, before = '', choices = '', after = '', rest = ''] = /^\^?((?:[\w@~#/:-]|\\\W)*)(?:\((?:\?:)?([\w@~|-]+)\))?((?:[\w@~#/:-]|\\\W)*)(.*)$/s.exec(source.slice(0, 500)) ??
        [];
    return choices.split('|').flatMap((choice) => {
        const start = `${before}${choice}${after}`.replaceAll('\\', '');
        if (start === '' || start.startsWith('.'))
            return [];
        return rest === '$' ? start : `${rest.startsWith('?') ? start.slice(0, -1) : start}*`;
    });
}

;// CONCATENATED MODULE: ./src/npm/resolve/doubts.ts
// Why an import that nothing declares or resolves might be no package after all.









const SOURCE_ROOTS = ['.', 'src', 'app', 'lib', 'client', 'source', 'app/javascript', 'resources/js', 'assets/js'];
/** The stretch of a file in which it may set up aliases. */
const ALIAS_PASSAGE = /(?:alias|resolveId|onResolve|importmap|externals?\b|moduleNameMapper|virtual|^pin )(?:(?!manualChunks|optimizeDeps|\btest: ?\{)[^]){0,800}/gim;
/** In a file that is a module itself, `declare module` adds to a package that must be there. */
const AUGMENTS = /^import |\nexport /;
/** Folders that most repositories ignore, and that packages are named like. */
const SCRATCH_FOLDER = /^(?:tmp|temp|debug)$/;
/** Several tools' configurations import their aliases from such a file. */
const ALIAS_TABLE = /(?:^|[/.-])alias(?:es)?(?:\.config)?\.(?:[cm]?[jt]s|json)$/;
const GENERATED_NAME = /(?:^|[/@._-])(?:generated|virtual[-_](?:module|file|entry|config)s?)(?:$|[/._-])|(?:^@?|\/)virtual(?:$|[/.])|^virtual[-_]|^@?[^/]*[A-Z]/;
const FOLDER_SCOPE = /^@(?:app|assets|common|components|configs?|constants|core|features|helpers|hooks|layouts|libs?|models|modules|pages|root|services|shared|src|stores?|styles|ui|utils|views)\//;
const SERVED_AS_IS = /(?:^|\/)(?:public|static|www|wwwroot)\//;
class ImportDoubts {
    repository;
    project;
    graph;
    isBundled;
    ambient = (0,collections/* lazy */.RZ)(() => this.passagesOf(this.project.files.filter((file) => file.endsWith('.d.ts')), /declare module .*|^import .*|^export \{\s?\}/gm).filter(({ text }) => !AUGMENTS.test(text)));
    configs = (0,collections/* lazy */.RZ)(() => {
        const pages = this.project.files.filter((file) => /\.html?$|(?:^|\/)importmap\.rb$/.test(file));
        const lineage = lineageOf(this.project);
        const tables = lineage.flatMap(({ files }) => files.filter((file) => ALIAS_TABLE.test(file)));
        return [
            ...this.passagesOf([...lineage.flatMap(toolConfigsOf), ...pages], ALIAS_PASSAGE),
            ...this.passagesOf(tables, /.+/g)
        ];
    });
    constructor(repository, project, graph, isBundled) {
        this.repository = repository;
        this.project = project;
        this.graph = graph;
        this.isBundled = isBundled;
    }
    /** As a clause. */
    about(name, specifier, file, shipped) {
        const config = this.configsNaming(name).find((other) => other !== file && !(shipped && isDevToolConfig(other)));
        if (config !== undefined)
            return `${(0,strings/* code */.aY)(config)} may make it an alias`;
        if (this.isKnown(name))
            return undefined;
        const unread = this.repository.tsconfigs.over((0,text_paths/* folderOf */.yS)(file)).find((one) => one.unread !== undefined)?.unread;
        if (unread !== undefined)
            return `${(0,strings/* code */.aY)(unread)} cannot be read, and may make it an alias`;
        const own = (0,kinds/* isService */.kd)(name.replace(/\/.*/, '')) ? undefined : this.ownFileAt(specifier, file);
        if (own !== undefined && own !== file)
            return `it may be an alias of ${(0,strings/* code */.aY)(own)}`;
        if (SERVED_AS_IS.test((0,text_paths/* relativeTo */.Mf)(this.project.id, file)))
            return 'a browser may load the file as it is';
        return this.aboutUnknown(name);
    }
    isKnown = (0,collections/* memoize */.Bj)((name) => this.repository.projectsByName.has((0,npm_names/* keyOf */.TN)(name)) || this.graph.resolve(name) !== undefined);
    /** Aliases that are built up in code escape the resolver, yet their names still stand in the text. */
    configsNaming = (0,collections/* memoize */.Bj)((name) => {
        const quoted = (0,strings/* escapeRegExp */.Nt)(name);
        const forms = [
            String.raw `['"^]${quoted}(?:\/\*?|\$)?['"]\]?\s*(?::|=[^=])|[{,]\s{0,80}${quoted}\s*:`,
            String.raw `(?:pin|===|\.set\(|alias\() ?['"]${quoted}['"]`,
            ...(name.startsWith('@') ? [String.raw `['"^]${(0,strings/* escapeRegExp */.Nt)((0,text_paths/* folderOf */.yS)(name))}(?:\\?\/[(*.$'"]|['"])`] : []),
            // Left out of the bundle, and in no lock file: something else serves it.
            ...(this.project.lockFile !== undefined && !this.isKnown(name) ? [`['"]${quoted}['"]`] : [])
        ];
        const pattern = new RegExp(forms.join('|'));
        return this.configs().flatMap(({ file, text }) => (pattern.test(text) ? file : []));
    });
    aboutUnknown = (0,collections/* memoize */.Bj)((name) => {
        const { files, tree } = this.repository.context;
        const start = name.startsWith('@') ? `${(0,strings/* escapeRegExp */.Nt)((0,text_paths/* folderOf */.yS)(name))}\\/\\*|` : '';
        const declaration = new RegExp(`module ['"](?:${start}${(0,strings/* escapeRegExp */.Nt)(name)}['"/])`);
        const declaring = this.ambient().find(({ text }) => declaration.test(text));
        if (declaring)
            return `${(0,strings/* code */.aY)(declaring.file)} declares the module, which a build or host may provide`;
        const family = name.replace(/\/.*/, '');
        const folders = (0,kinds/* isService */.kd)(family) ? [] : this.pathsAt(family);
        const folder = name.startsWith('@') ? folders.find((path) => files.hasFolder(path)) : undefined;
        if (folder !== undefined && toolConfigsOf(this.project).some((file) => !isDevToolConfig(file)))
            return `it may be an alias of ${(0,strings/* code */.aY)(folder)}`;
        const isIgnored = !SCRATCH_FOLDER.test(name) && folders.slice(0, 2).some((path) => tree.ignores(`${path}/`));
        return isIgnored || GENERATED_NAME.test(name) || FOLDER_SCOPE.test(name)
            ? 'it may be generated or an alias'
            : undefined;
    });
    ownFileAt(specifier, importer) {
        const found = this.pathsAt(specifier).flatMap((path) => fileAt(this.repository.context.files, path) ?? []);
        // Without a bundler, `src/redis.js` is more often a wrapper of the package than what `redis` stands for.
        const isOwnModule = (file) => (0,text_paths/* nameOf */.Vb)(file).startsWith('index.') && !(0,kinds/* isHost */.jU)(specifier) && !(0,text_paths/* isWithin */.UO)((0,text_paths/* folderOf */.yS)(file), importer);
        return found.find((file) => this.isBundled || specifier.includes('/') || isOwnModule(file));
    }
    pathsAt(specifier) {
        return SOURCE_ROOTS.map((root) => (0,text_paths/* childOf */.GG)(this.project.id, (0,text_paths/* childOf */.GG)(root, specifier.replace(/^@|\/$/g, ''))));
    }
    passagesOf(files, passage) {
        return files.flatMap((file) => {
            const matches = (0,mentions_search/* orNothing */.bR)(() => this.repository.context.tree.read(file))?.match(passage);
            return matches ? { file, text: matches.join('\n') } : [];
        });
    }
}

;// CONCATENATED MODULE: ./src/npm/uses.ts
// From imports to uses of packages.








const VERBS = {
    start: 'imports a path below',
    reference: 'refers to the types of',
    environment: 'runs its tests in',
    pragma: 'takes its JSX runtime from'
};
/** Builds replace names such as `MANIFEST`. The registry takes no new name with a capital. */
const PLACEHOLDER = /^[\d_]*[A-Z]{4}[A-Z\d_]*$/;
const uses_STYLE_EXTENSIONS = ['', '.scss', '.sass', '.less', '.css', '.styl', '/index.scss', '/_index.scss', '/index.less'];
class UseMaker {
    repository;
    project;
    graph;
    resolver;
    build;
    doubts;
    keysOf = (0,collections/* memoize */.Bj)((target) => [target.name, ...(target.alternatives ?? [])].map(npm_names/* keyOf */.TN));
    reasons = (0,collections/* memoize */.Bj)((verb) => (0,collections/* memoize */.Bj)((specifier) => `${verb} ${(0,strings/* code */.aY)(specifier)}`));
    constructor(repository, project, graph, resolver, build) {
        this.repository = repository;
        this.project = project;
        this.graph = graph;
        this.resolver = resolver;
        this.build = build;
        this.doubts = new ImportDoubts(repository, project, graph, build.isBundled);
    }
    ofSpecifier(specifier, sighting) {
        const { file } = sighting.location;
        return this.resolver.targetsOf(specifier, file, sighting.shipped).map((target) => {
            const keys = this.keysOf(target);
            const use = { name: target.name, keys, ...sighting };
            if (target.optional || (PLACEHOLDER.test(target.name) && !this.graph.resolve(target.name)))
                use.strength = 'possible';
            else if (use.strength !== 'possible' && !keys.some((key) => isDeclared(this.project, key))) {
                const doubt = use.doubt ?? this.doubtOfUndeclared(target, specifier, use);
                if (doubt !== undefined)
                    use.doubt = doubt;
            }
            return use;
        });
    }
    ofImport(found, source, state) {
        const { specifier, form, line, column } = found;
        const strength = source.foreign ? 'possible' : found.strength;
        const verb = VERBS[form] ?? (found.strength === 'type' ? 'imports types from' : 'imports');
        const sighting = {
            strength,
            shipped: source.shipped && (found.strength !== 'type' || this.build.isLibrary || form === 'metadata'),
            location: { file: source.file, line, column },
            reason: this.reasons(verb)(specifier)
        };
        if (form === 'erasable' && state === 'unparsable')
            sighting.doubt = 'the file cannot be parsed, and may use it only for types';
        if (form === 'style')
            return this.ofStyle(specifier, sighting);
        if (form === 'reference' && specifier === 'node')
            return this.ofSpecifier('@types/node', { ...sighting, strength: 'possible' });
        const uses = this.ofSpecifier(form === 'start' ? specifier.replace(/[^/]*$/, '') : specifier, sighting);
        return strength === 'type' ? uses.map((use) => this.namingStub(use)) : uses;
    }
    /** `estree` and its kin exist only as stubs, so that is what to install. */
    namingStub(use) {
        const stub = (0,npm_names/* stubNameOf */.js)(use.name);
        if (use.strength !== 'type' || [use.name, stub].some((name) => isDeclared(this.project, (0,npm_names/* keyOf */.TN)(name))))
            return use;
        if (this.graph.resolve(use.name) || this.repository.projectsByName.has((0,npm_names/* keyOf */.TN)(use.name)))
            return use;
        return this.graph.resolve(stub) ? { ...use, name: stub, keys: [(0,npm_names/* keyOf */.TN)(stub), ...use.keys] } : use;
    }
    doubtOfUndeclared(target, specifier, use) {
        if (target.aliased)
            return this.build.followsAliases ? 'an alias leads to its source, which the build may inline' : undefined;
        const replaced = (0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(this.project.data, 'browser')).some(({ key }) => key === specifier);
        return replaced && !this.graph.resolve(target.name)
            ? `${(0,strings/* code */.aY)('browser')} in package.json replaces it`
            : this.doubts.about(target.name, specifier, use.location.file, use.shipped);
    }
    /** A stylesheet names its neighbours and packages in the same way. Only `~` and `pkg:` tell them apart. */
    ofStyle(written, sighting) {
        const specifier = written.replace(/^(?:~(?!\/)|pkg:)/, '');
        const isExplicit = specifier !== written || written.startsWith('@');
        if (!isExplicit && this.isStyleBeside(withoutQuery(written), (0,text_paths/* folderOf */.yS)(sighting.location.file)))
            return [];
        // Stylesheets are compiled before they ship, so a declaration of any scope will do.
        return this.ofSpecifier(specifier, { ...sighting, strength: 'possible' }).flatMap((possible) => {
            if (sighting.strength !== 'required' || nearestDeclarations(this.project, (0,npm_names/* keyOf */.TN)(possible.name)).length > 0)
                return possible;
            const isKnown = isExplicit || (!this.isStyleAnywhere(specifier) && this.graph.resolve(possible.name) !== undefined);
            if (isKnown)
                return this.ofSpecifier(specifier, sighting);
            const isPlainName = this.build.isBundled && sighting.location.file.endsWith('.css') && !/^[^/]+\.css$/.test(specifier);
            if (!isPlainName || this.isStyleAnywhere(specifier))
                return [];
            return this.ofSpecifier(specifier, { ...sighting, doubt: 'it may be a stylesheet on a search path' });
        });
    }
    isStyleBeside(specifier, folder) {
        const path = (0,text_paths/* resolvePath */.o1)(folder, specifier);
        if (path === undefined)
            return false;
        return [path, (0,text_paths/* childOf */.GG)((0,text_paths/* folderOf */.yS)(path), `_${(0,text_paths/* nameOf */.Vb)(path)}`)].some((stem) => uses_STYLE_EXTENSIONS.some((extension) => this.repository.context.files.has(stem + extension)));
    }
    styleFolders = (0,collections/* memoize */.Bj)((project) => [
        ...new Set(project.files
            .filter((file) => /\.(?:s?css|sass|less|styl)$/.test(file))
            .flatMap((file) => [(0,text_paths/* folderOf */.yS)(file), (0,text_paths/* folderOf */.yS)((0,text_paths/* folderOf */.yS)(file))]))
    ]);
    isStyleAnywhere = (0,collections/* memoize */.Bj)((specifier) => this.styleFolders(this.project).some((folder) => this.isStyleBeside(specifier, folder)));
}

;// CONCATENATED MODULE: ./src/npm/evidence.ts
// One project's evidence: its files are laid out and skimmed, imports are settled, and other uses are looked for last.


















function evidenceOf(around, plan) {
    const { repository, project, graph } = around;
    const { context, tsconfigs } = repository;
    const resolver = new Resolver(repository, project);
    const { entries, build } = plan;
    const roles = rolesOf(repository, project, entries, build);
    const layout = layoutOf(context, project, roles, resolver);
    const inlines = inliningTest({ context, project, layout, resolver, ...plan });
    const isBundledApp = build.isBundled && !build.isLibrary;
    const maker = new UseMaker(repository, project, graph, resolver, build);
    const isServed = (key, shipped) => {
        const declarations = (shipped && project.published ? ownDeclarations : nearestDeclarations)(project, key);
        return declarations.some(({ scope }) => !shipped || scope !== 'dev' || inlines(key));
    };
    const typesAreDev = !build.isLibrary && !isBundledApp;
    const sources = [...layout.sources.values()];
    const settled = settle(sources, { context, project, resolver, isServed, typesAreDev });
    const code = {
        context,
        project,
        graph,
        tsconfigs,
        files: layout.files,
        sources: settled
            .filter(({ source }) => !source.foreign)
            .map(({ source: { file, shipped, skim }, imports, state }) => ({
            file,
            shipped,
            imports,
            leads: state === 'scanned' ? [] : skim.leads
        })),
        isShipped: (file) => layout.shipped.has(file),
        useOfSpecifier: (specifier, sighting) => maker.ofSpecifier(specifier, sighting).at(-1)
    };
    const importers = new Importers(context, layout, roles, resolver);
    const undeclared = new UndeclaredDoubts({ repository, project, plan, importers, inlines });
    const withDoubt = (use, imports) => {
        const isFault = use.shipped && use.strength === 'required' && !use.keys.some((key) => isServed(key, true));
        const doubt = isFault ? (use.doubt ?? undeclared.about(use, imports)) : undefined;
        return doubt === undefined ? use : { ...use, doubt };
    };
    const uses = (0,collections/* lazy */.RZ)(() => [
        ...settled.flatMap(({ source, imports, state }) => imports.flatMap((found) => maker.ofImport(found, source, state).map((use) => withDoubt(use, imports)))),
        ...jsxUses(code, sources, (key, shipped) => context.exhaustive || !isServed(key, shipped)),
        ...impliedUses(code)
    ]);
    const mentions = (wanted) => {
        const keys = new Set(wanted.flatMap(({ key }) => [key, ...stubbedBy(key)]));
        const found = [
            ...(context.exhaustive ? [] : jsxUses(code, sources, (key) => keys.has(key))),
            ...prefixUses(context, settled, wanted),
            ...formatUses(code, wanted),
            ...pageUses(code, maker, wanted),
            ...generatedUses(code, wanted),
            ...bindingUses(code, wanted),
            ...fenceUses(code, wanted),
            ...unscannedUses(code, [...layout.unscanned(), ...vendoredEntries(project, build, layout)], wanted),
            ...installerUses(code, entries.installers, wanted),
            ...mentionsOf(code, wanted)
        ];
        const seen = new Set(found.flatMap((use) => (use.shipped ? use.keys : [])));
        const open = wanted.filter(({ key, scope }) => scope !== 'dev' && !seen.has(key) && ownDeclarations(project, key).length > 0);
        if (open.length === 0)
            return found;
        const borrowed = repository.projects.length > 1 ? borrowedFiles(context, project, sources, resolver) : [];
        return [...found, ...unscannedUses(code, borrowed, open), ...embeddedUses(code, open)];
    };
    const unseen = (0,collections/* lazy */.RZ)(() => doubtAboutUnseen(repository, project, layout));
    const beneficiaries = new Beneficiaries(around, build);
    return {
        project,
        uses,
        mentions,
        inlines,
        isScopeMoot: () => isBundledApp,
        doubtAboutUnused: (declaration) => doubtAboutUnused(context, settled, declaration) ?? beneficiaries.doubtAbout(declaration) ?? unseen(),
        contents: contentsOf,
        companions: (key) => companionsOf(key, code),
        stubbed: stubbedBy,
        kind: kindOf,
        resolve: (key) => graph.resolve(key),
        sources: () => graph.sources(),
        command: (mend, name, declaration) => (0,npm_manager/* mendCommand */.G9)(project, mend, name, declaration),
        lockCommand: () => (0,npm_manager/* lockCommand */.Lg)(project)
    };
}

;// CONCATENATED MODULE: ./src/npm/locks/lock.ts


const linkTo = (folder) => ({ link: folder, needs: () => [] });
function needsAmong(names, locate) {
    return [...new Set(names)].flatMap((name) => {
        const id = locate(name);
        return id === undefined ? [] : [{ name, id }];
    });
}
/** Splits `@scope/name@rest` after the name. */
function splitDescriptor(descriptor) {
    const at = descriptor.indexOf('@', 1);
    return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}
const isRepositoryOrFile = (address = '') => /^(?:git|file:|https:\/\/codeload\.)/.test(address);
const cutShort = (name) => new errors/* FileError */.f6(`has no whole entry for ${(0,strings/* code */.aY)(name)} (the file seems to be cut short)`);

;// CONCATENATED MODULE: ./src/npm/locks/record.ts
// package-lock.json and bun.lock describe a package in the fields of its package.json.



const fieldsOf = (value) => ((0,formats_data/* isRecord */.u4)(value) ? value : {});
const textIn = (value) => (typeof value === 'string' ? value : undefined);
const record_keysOf = (value) => Object.keys(fieldsOf(value));
function entryOfFields(fields, name, locate) {
    const meta = fieldsOf(fields.peerDependenciesMeta);
    const peers = record_keysOf(fields.peerDependencies);
    const optionalPeers = Array.isArray(fields.optionalPeers) ? fields.optionalPeers : [];
    const isOptional = (peer) => fieldsOf(meta[peer]).optional === true || optionalPeers.includes(peer);
    const commands = typeof fields.bin === 'string' ? [(0,text_paths/* nameOf */.Vb)(name)] : record_keysOf(fields.bin);
    const hasFolderOfCommands = commands.length === 0 && Boolean(fields.binDir ?? fieldsOf(fields.directories).bin);
    return {
        name: textIn(fields.name),
        version: textIn(fields.version),
        outsideRegistry: isRepositoryOrFile(textIn(fields.resolved)),
        peers: [...new Set([...peers, ...Object.keys(meta)])],
        commands: hasFolderOfCommands ? undefined : commands,
        hasCommands: hasFolderOfCommands || commands.length > 0,
        needs: () => needsAmong([
            ...record_keysOf(fields.dependencies),
            ...record_keysOf(fields.optionalDependencies),
            ...peers.filter((p) => !isOptional(p))
        ], locate)
    };
}
/** The `node_modules` folders in which Node looks from a folder, nearest first. */
const moduleFoldersFrom = (folder) => (0,text_paths/* foldersUpFrom */.tD)(folder)
    .filter((above) => (0,text_paths/* nameOf */.Vb)(above) !== 'node_modules')
    .map((above) => (0,text_paths/* childOf */.GG)(above, 'node_modules'));
/** The name under which the package at a path is installed. */
const nameAtPath = (path) => path.split('node_modules/').at(-1) ?? path;

;// CONCATENATED MODULE: ./src/npm/locks/bun.ts
// bun.lock. A package's id is its key: the names of the packages that it is nested in, then its own.





function parseBunLock(text) {
    // Without its trailing commas the file takes the fast way through JSON.parse.
    const root = (0,json/* parseJsonValue */.Z)(text.replace(/,(?=\s*[}\]])/g, ''));
    if (!(0,formats_data/* isRecord */.u4)(root))
        throw new errors/* FileError */.f6('is not a JSON object', 1);
    const packages = new Map(Object.entries(fieldsOf(root.packages)));
    const locate = (from, name) => {
        const nesting = from.match(/(?:@[^/]*\/)?[^/]+/g) ?? [];
        for (let depth = nesting.length; depth >= 0; depth--) {
            const key = [...nesting.slice(0, depth), name].join('/');
            if (packages.has(key))
                return key;
        }
        return undefined;
    };
    return {
        locate: (importer, name) => locate(importer.folder === '.' ? '' : (importer.name ?? ''), name),
        entry(key) {
            const value = packages.get(key);
            const parts = Array.isArray(value) ? value : [];
            const [name, resolution] = splitDescriptor(textIn(parts[0]) ?? '');
            if (resolution.startsWith('workspace:'))
                return linkTo(resolution.slice('workspace:'.length));
            const version = /^\d/.test(resolution) ? resolution : undefined;
            return entryOfFields({ ...parts.find(formats_data/* isRecord */.u4), name, version }, name, (need) => locate(key, need));
        }
    };
}

;// CONCATENATED MODULE: ./src/npm/locks/package-lock.ts
// package-lock.json and npm-shrinkwrap.json, versions 1 to 3. A package's id is its path.







function parsePackageLock(text) {
    const root = (0,json/* parseJsonValue */.Z)(text);
    if (!(0,formats_data/* isRecord */.u4)(root))
        throw new errors/* FileError */.f6('is not a JSON object', 1);
    const isNested = !(0,formats_data/* isRecord */.u4)(root.packages);
    const packages = isNested ? package_lock_flatten(root, '.', {}, 0) : fieldsOf(root.packages);
    const locate = (from, name) => moduleFoldersFrom(from)
        .map((modules) => `${modules}/${name}`)
        .find((path) => Object.hasOwn(packages, path));
    return {
        locate: ({ folder }, name) => locate(folder, name),
        entry(path) {
            const fields = fieldsOf(packages[path]);
            const locateNeed = (name) => locate(path, name);
            if (isNested)
                return nestedEntry(fields, locateNeed);
            if (fields.link !== true)
                return entryOfFields(fields, nameAtPath(path), locateNeed);
            return linkTo(textIn(fields.resolved) ?? '');
        }
    };
}
/** Version 1 nests packages as `node_modules` does. */
function package_lock_flatten(holder, path, packages, depth) {
    if (depth > limits/* LIMITS */.b.nesting)
        throw (0,formats_data/* tooDeep */.DI)();
    for (const [name, fields] of Object.entries(fieldsOf(holder.dependencies))) {
        const child = (0,text_paths/* childOf */.GG)(path, `node_modules/${name}`);
        packages[child] = fields;
        package_lock_flatten(fieldsOf(fields), child, packages, depth + 1);
    }
    return packages;
}
function nestedEntry(fields, locate) {
    const written = textIn(fields.version) ?? '';
    if (written.startsWith('file:') && !written.endsWith('gz'))
        return linkTo(written.slice('file:'.length));
    const [name, version] = written.startsWith('npm:') ? splitDescriptor(written.slice(4)) : [undefined, written];
    return {
        name,
        version: /^\d/.test(version) ? version : undefined,
        needs: () => needsAmong(Object.keys(fieldsOf(fields.requires)), locate)
    };
}

;// CONCATENATED MODULE: ./src/npm/locks/outline.ts
// The indented maps that pnpm and Yarn write. Their lock files run to megabytes, of which a YAML library would
// parse all, at about a second each. Here a map is split into its keys only when it is asked for one.


const ANY_LINE = /^( *)([^ \n#].*)/gm;
/** It passes over the lines that are indented further. */
const lineWithin = (0,collections/* memoize */.Bj)((indent) => new RegExp(`^( {0,${indent}})([^ \\n#].*)`, 'gm'));
class Outline {
    value;
    text;
    start;
    end;
    split;
    constructor(
    /** What follows the key on its line, without quotes. */
    value, text, start, end) {
        this.value = value;
        this.text = text;
        this.start = start;
        this.end = end;
    }
    get children() {
        return (this.split ??= this.splitUp());
    }
    get(key) {
        return this.children.get(key);
    }
    keysOf(key) {
        return [...(this.get(key)?.children.keys() ?? [])];
    }
    splitUp() {
        const { text } = this;
        const children = new Map();
        let line = ANY_LINE;
        let indent = Infinity;
        let open;
        for (let from = this.start; from < this.end; from = open.start) {
            line.lastIndex = from;
            const found = line.exec(text);
            if (!found || found.index >= this.end)
                break;
            const [, spaces = '', content = ''] = found;
            if (spaces.length < indent)
                line = lineWithin((indent = spaces.length));
            if (open)
                open.end = found.index;
            const [key, value] = splitLine(withoutComment(content).trimEnd());
            open = new Outline(value, text, found.index + found[0].length + 1, this.end);
            children.set(key, open);
        }
        return children;
    }
}
function parseOutline(text) {
    (0,guard/* refuseConflicts */.wz)(text);
    // A key of over 1024 characters is written as `? key`, with the colon on the next line.
    const plain = text.includes('? ') ? text.replace(/^( {0,8})\? (.*)\n\1:/gm, '$1$2:\n$1 ') : text;
    // pnpm puts what it needs for itself in a document before the project's.
    const separator = plain.startsWith('---\n') ? plain.trimEnd().lastIndexOf('\n---\n') : -1;
    return new Outline('', plain, separator < 0 ? 0 : separator + '\n---\n'.length, plain.length);
}
const withoutComment = (line) => (line.includes(' #') ? line.slice(0, line.indexOf(' #')) : line);
/** Yarn 1 has a space where YAML has a colon. */
function splitLine(line) {
    if (line.endsWith(':'))
        return [unquote(line.slice(0, -1)), ''];
    const quote = line[0] === '"' || line[0] === "'" ? line[0] : undefined;
    const space = line.indexOf(' ', quote ? line.indexOf(quote, 1) : 0);
    if (space < 0)
        return [line, ''];
    return [unquote(line.slice(0, line[space - 1] === ':' ? space - 1 : space)), unquote(line.slice(space).trim())];
}
const unquote = (text) => (text[0] === '"' || text[0] === "'") && text.endsWith(text[0]) ? text.slice(1, -1) : text;

;// CONCATENATED MODULE: ./src/npm/locks/pnpm.ts
// pnpm-lock.yaml, versions 5 to 9. A package's id is its key: `/a/1.0.0_b@2.0.0` in 5, `/a@1.0.0(b@2.0.0)` in 6,
// and `a@1.0.0(b@2.0.0)` in 9, which also moves what a package needs from `packages` to `snapshots`.





const NEEDS = ['dependencies', 'optionalDependencies'];
const LINK = 'link:';
function parsePnpmLock(text) {
    const root = parseOutline(text);
    const format = Number.parseFloat(root.get('lockfileVersion')?.value ?? '');
    if (Number.isNaN(format))
        throw new errors/* FileError */.f6('is not a pnpm lock file: it has no `lockfileVersion`', 1);
    const packages = root.get('packages');
    const nodes = format >= 7 ? root.get('snapshots') : packages;
    const idOf = (name, reference) => format >= 7 ? `${name}@${reference}` : format >= 6 ? `/${name}@${reference}` : `/${name}/${reference}`;
    const partsOf = (id) => {
        if (format >= 6)
            return splitDescriptor(withoutPeers(id).replace(/^\//, ''));
        const slash = id.lastIndexOf('/');
        return [id.slice(1, slash), id.slice(slash + 1).split('_')[0] ?? ''];
    };
    const idsByName = (0,collections/* lazy */.RZ)(() => new Map([...(nodes?.children.keys() ?? [])].map((id) => [partsOf(id)[0], id])));
    function follow(holder, fields, name, from = '.') {
        const node = fields.map((field) => holder?.get(field)?.get(name)).find((found) => found);
        const reference = node?.get('version')?.value ?? node?.value;
        if (!reference)
            return undefined;
        if (reference.startsWith(LINK))
            return LINK + external_node_path_.posix.join(from, reference.slice(LINK.length));
        // An alias, a repository or a tarball is referred to by its whole id.
        const id = [idOf(name, reference), reference].find((candidate) => nodes?.get(candidate));
        if (id === undefined && /^\d+\.\d/.test(reference))
            throw cutShort(name);
        return id;
    }
    function entryOf(id) {
        const node = nodes?.get(id);
        const facts = packages?.get(format >= 7 ? withoutPeers(id) : id);
        const [name, resolution] = partsOf(id);
        const version = facts?.get('version')?.value ?? resolution;
        const meta = facts?.get('peerDependenciesMeta');
        const hasCommands = facts?.get('hasBin')?.value === 'true';
        const names = NEEDS.flatMap((field) => node?.keysOf(field) ?? []);
        return {
            name: facts?.get('name')?.value ?? name,
            outsideRegistry: !/^\d+\.\d/.test(resolution),
            version: /^\d/.test(version) ? version : undefined,
            peers: [...new Set([...(facts?.keysOf('peerDependencies') ?? []), ...(meta?.children.keys() ?? [])])],
            commands: hasCommands ? undefined : [],
            hasCommands,
            // An optional peer is listed when something else has brought it in.
            needs: () => needsAmong(names.filter((name) => meta?.get(name)?.get('optional')?.value !== 'true'), (name) => follow(node, NEEDS, name))
        };
    }
    return {
        locate({ folder }, name) {
            const importer = root.get('importers')?.get(folder) ?? (folder === '.' ? root : undefined);
            return follow(importer, [...NEEDS, 'devDependencies'], name, folder) ?? idsByName().get(name);
        },
        entry: (id) => (id.startsWith(LINK) ? linkTo(id.slice(LINK.length)) : entryOf(id))
    };
}
const withoutPeers = (id) => id.split('(', 1)[0] ?? id;

;// CONCATENATED MODULE: ./src/npm/locks/yarn.ts
// yarn.lock, of Yarn 1 and of Berry. A package's id is its key: the list of `name@range` that resolve to it.




function parseYarnLock(text) {
    const root = parseOutline(text);
    const isBerry = root.get('__metadata') !== undefined;
    const keys = [...root.children.keys()].filter((key) => key.includes('@', 1));
    if (keys.length === 0 && root.children.size > 0 && !isBerry)
        throw new errors/* FileError */.f6('is not a Yarn lock file', 1);
    const lastKey = keys.at(-1);
    const lastName = nameIn(lastKey ?? '');
    if (lastKey !== undefined && !root.get(lastKey)?.get('version'))
        throw cutShort(lastName);
    const byDescriptor = new Map();
    for (const key of keys)
        for (const descriptor of key.replaceAll('"', '').split(', '))
            byDescriptor.set(descriptor, key);
    const byName = (0,collections/* lazy */.RZ)(() => new Map(keys.map((key) => [nameIn(key), key])));
    // `resolutions`, patches and catalogs change the range under which a package is locked.
    const locate = (name, range = '') => byDescriptor.get(`${name}@${range}`) ?? byDescriptor.get(`${name}@npm:${range}`) ?? byName().get(name);
    function needsOf(node) {
        const fields = [node.get('dependencies'), node.get('optionalDependencies')];
        const ranges = new Map(fields.flatMap((field) => [...(field?.children ?? [])]));
        return needsAmong(ranges.keys(), (name) => {
            const key = locate(name, ranges.get(name)?.value);
            // Entries are sorted, so a cut takes the last names. Yarn 1 leaves out members of the workspace.
            if (key === undefined && name > lastName)
                throw cutShort(name);
            return key;
        });
    }
    return {
        locate: ({ spec }, name) => locate(name, spec),
        entry(key) {
            const node = root.get(key);
            if (!node)
                return undefined;
            const [name, resolution] = splitDescriptor(node.get('resolution')?.value ?? '');
            if (resolution.startsWith('workspace:'))
                return linkTo(resolution.slice('workspace:'.length));
            const entry = { version: node.get('version')?.value, needs: () => needsOf(node) };
            if (!isBerry) {
                const aliased = /@npm:(@?[^@"]+)@/.exec(key)?.[1];
                return { ...entry, name: aliased, outsideRegistry: isRepositoryOrFile(node.get('resolved')?.value) };
            }
            const outsideRegistry = !/^(?:npm|patch):/.test(resolution);
            const commands = node.keysOf('bin');
            const peers = [...new Set([...node.keysOf('peerDependencies'), ...node.keysOf('peerDependenciesMeta')])];
            return { ...entry, name: name || undefined, outsideRegistry, peers, commands, hasCommands: commands.length > 0 };
        }
    };
}
const nameIn = (key) => splitDescriptor(key.replace(/^"/, ''))[0];

;// CONCATENATED MODULE: ./src/npm/locks/index.ts





const PARSERS = new Map([
    ['package-lock.json', parsePackageLock],
    ['npm-shrinkwrap.json', parsePackageLock],
    ['pnpm-lock.yaml', parsePnpmLock],
    ['yarn.lock', parseYarnLock],
    ['bun.lock', parseBunLock]
]);
/** Nothing for bun.lockb, which is binary. */
const lockParserOf = (file) => PARSERS.get((0,text_paths/* nameOf */.Vb)(file).toLowerCase());

// EXTERNAL MODULE: ./src/npm/manifest.ts
var npm_manifest = __webpack_require__(2712);
;// CONCATENATED MODULE: ./src/npm/locks/installed.ts
// The package.json files in node_modules. A package's id is its path.



function openInstalled(unlisted) {
    const namesIn = (0,collections/* memoize */.Bj)((modules) => new Set(unlisted.list(modules)));
    const fieldsAt = (0,collections/* memoize */.Bj)((path) => parse(unlisted.read(`${path}/package.json`)));
    const find = (folders, name) => folders
        .filter((modules) => namesIn(modules).has(name.split('/')[0] ?? '') && (0,npm_manifest/* isPackageName */.kb)(name))
        .map((modules) => `${modules}/${name}`)
        .find((path) => fieldsAt(path));
    // pnpm and Bun link a package to a store, where its own needs are hoisted out of the project's sight.
    const withStores = (modules) => [
        modules,
        ...['.pnpm', '.bun']
            .filter((store) => namesIn(modules).has(store))
            .map((store) => `${modules}/${store}/node_modules`)
    ];
    return {
        folderFor: (project) => moduleFoldersFrom(project).find((modules) => namesIn(modules).size > 0),
        locate: ({ folder }, name) => find(moduleFoldersFrom(folder), name),
        entry: (path) => entryOfFields(fieldsAt(path) ?? {}, nameAtPath(path), (name) => find(moduleFoldersFrom(path).flatMap(withStores), name))
    };
}
/** A damaged package is not the repository's fault, and counts as not installed. */
function parse(text) {
    try {
        return text === undefined ? undefined : fieldsOf(JSON.parse(text));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/npm/graph.ts
// Joins what the tree's own projects, node_modules and lock files say about packages.








const registries = new WeakMap();
function packageGraphOf(context, project, projects) {
    return (0,collections/* getOrSet */.IO)(registries, projects, () => new Registry(context, projects)).graphOf(project);
}
/** What the projects of one tree share, so that each package is read and made once. */
class Registry {
    context;
    projectsByFolder;
    installed;
    unreadable = new Set();
    constructor(context, projects) {
        this.context = context;
        this.projectsByFolder = new Map(projects.map((project) => [project.id, project]));
        this.installed = { file: 'node_modules', lock: openInstalled(context.tree.unlisted), packages: new Map() };
    }
    graphOf = (0,collections/* memoize */.Bj)((project) => {
        const declared = (0,collections/* lazy */.RZ)(() => new Map(project.declarations.toReversed().map((entry) => [entry.key, entry])));
        const resolve = (0,collections/* memoize */.Bj)((asked) => {
            const declaration = declared().get((0,npm_names/* keyOf */.TN)(asked));
            const inherited = declaration ? undefined : project.parent && this.declaringAbove(project.parent, asked);
            return inherited ?? this.find(project, declaration?.name ?? asked, declaration?.spec);
        });
        return { resolve, sources: () => this.sourcesOf(project) };
    });
    keysOf = (0,collections/* memoize */.Bj)((project) => new Set(project.declarations.map(({ key }) => key)));
    declaringAbove(project, name) {
        if (this.keysOf(project).has((0,npm_names/* keyOf */.TN)(name)))
            return this.graphOf(project).resolve(name);
        return project.parent && this.declaringAbove(project.parent, name);
    }
    find(project, name, spec) {
        const local = this.localProject(project, name, spec);
        if (local)
            return this.packageOfProject(local)(name);
        // A member's own lock file may be a shrinkwrap for publishing, without its dev dependencies.
        const lockedIn = (file) => this.lookUp(this.lockOf(file), project, name, spec);
        const locked = (0,collections/* lazy */.RZ)(() => lockedIn(project.lockFile) ?? lockedIn(project.workspace && project.parent?.lockFile));
        const installed = this.lookUp(this.installed, project, name, spec);
        if (!installed)
            return locked();
        // One lock file is read faster than a package.json for each package, and knows what a linked store hides.
        const requires = (0,collections/* lazy */.RZ)(() => (locked()?.version === installed.version ? locked() : undefined) ?? installed);
        return { ...installed, requires: () => requires().requires() };
    }
    localProject(project, name, spec = '') {
        const path = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.*)/.exec(spec)?.[1];
        if (path !== undefined)
            return this.projectAt(project.id, path);
        const aliased = /^workspace:(@?[^@]+)@/.exec(spec)?.[1];
        return spec.startsWith('npm:') ? undefined : project.workspace?.packages.get((0,npm_names/* keyOf */.TN)(aliased ?? name));
    }
    projectAt(folder, path) {
        return this.projectsByFolder.get((0,text_paths/* resolvePath */.o1)(folder, path) ?? '');
    }
    packageOfProject = (0,collections/* memoize */.Bj)((project) => (0,collections/* memoize */.Bj)((name) => {
        const fields = ['bin', 'directories', 'peerDependencies', 'peerDependenciesMeta'].flatMap((key) => {
            const value = (0,formats_data/* get */.Jt)(project.data, key);
            return value ? [[key, (0,formats_data/* plain */.pj)(value)]] : [];
        });
        const entry = entryOfFields(fieldsOf(Object.fromEntries(fields)), project.name ?? name, () => undefined);
        const version = (0,formats_data/* stringOf */.Je)((0,formats_data/* get */.Jt)(project.data, 'version'));
        const needed = project.declarations.filter(({ scope }) => scope === 'runtime' || scope === 'optional');
        return packageOf(name, { ...entry, version, outsideRegistry: true }, () => needed.map((need) => this.graphOf(project).resolve(need.name) ?? packageOf(need.name, {}, () => [])));
    }));
    lockOf = (0,collections/* memoize */.Bj)((file) => {
        const parse = file === undefined ? undefined : lockParserOf(file);
        if (file === undefined || !parse)
            return undefined;
        const lock = this.attempt(file, () => this.context.tree.parsed(file, parse));
        if (!lock)
            this.unreadable.add(file);
        return lock && { file, lock, packages: new Map() };
    });
    lookUp(source, project, name, spec) {
        if (!source)
            return undefined;
        const importer = { folder: (0,text_paths/* relativeTo */.Mf)((0,text_paths/* folderOf */.yS)(source.file), project.id), name: project.name, spec };
        const id = this.attempt(source.file, () => source.lock.locate(importer, name));
        return id === undefined ? undefined : this.packageIn(source, name, id);
    }
    packageIn(source, name, id) {
        return (0,collections/* getOrSet */.IO)(source.packages, `${name} ${id}`, () => {
            const entry = source.lock.entry(id);
            const linked = entry?.link === undefined ? undefined : this.projectAt((0,text_paths/* folderOf */.yS)(source.file), entry.link);
            if (!entry || linked)
                return linked && this.packageOfProject(linked)(name);
            return packageOf(name, entry, () => (this.attempt(source.file, () => entry.needs()) ?? []).flatMap((need) => this.packageIn(source, need.name, need.id) ?? []));
        });
    }
    attempt(file, read) {
        try {
            return read();
        }
        catch (error) {
            this.context.problem((0,errors/* problemOf */.Zw)(file, error));
            return undefined;
        }
    }
    sourcesOf({ id, lockFile }) {
        const isRead = lockFile !== undefined && lockParserOf(lockFile) && !this.unreadable.has(lockFile);
        return [this.installed.lock.folderFor(id), isRead ? lockFile : undefined].filter((source) => source !== undefined);
    }
}
function packageOf(name, entry, requires) {
    const { version, peers, commands, hasCommands, outsideRegistry } = entry;
    const aliasOf = entry.name === name ? undefined : entry.name;
    return {
        name,
        key: (0,npm_names/* keyOf */.TN)(name),
        version,
        peers,
        commands,
        hasCommands,
        aliasOf,
        outsideRegistry,
        requires: (0,collections/* lazy */.RZ)(requires)
    };
}

// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(7133);
;// CONCATENATED MODULE: ./src/npm/workspaces.ts
// Which folders a workspace takes as members: npm, Yarn, Bun, pnpm and Lerna.






/** The workspace whose root is this folder. `manifest` is the folder's package.json. */
function workspaceAt(context, folder, manifest) {
    const read = (name, parse) => {
        const file = (0,text_paths/* childOf */.GG)(folder, name);
        try {
            return context.files.has(file) ? context.tree.parsed(file, parse) : undefined;
        }
        catch (error) {
            context.problem((0,errors/* problemOf */.Zw)(file, error));
            return undefined;
        }
    };
    const own = (0,formats_data/* get */.Jt)(manifest, 'workspaces');
    const pnpm = read('pnpm-workspace.yaml', yaml/* parseYaml */.h);
    const lerna = read('lerna.json', json/* parseJson */.q);
    const patterns = [own, (0,formats_data/* get */.Jt)(own, 'packages'), (0,formats_data/* get */.Jt)(pnpm, 'packages'), (0,formats_data/* get */.Jt)(lerna, 'packages')].flatMap(formats_data/* textsOf */.CB);
    if (lerna && patterns.length === 0)
        patterns.push('packages/*');
    if (patterns.length === 0 && !pnpm)
        return undefined;
    const matches = workspaces_matcherOf(patterns);
    return {
        folder,
        packages: new Map(),
        catalogs: catalogsIn([manifest, own, pnpm]),
        includes: (member) => matches((0,text_paths/* relativeTo */.Mf)(folder, member))
    };
}
function workspaces_matcherOf(patterns) {
    const included = workspaces_anyOf(patterns.filter((pattern) => !pattern.startsWith('!')));
    const excluded = workspaces_anyOf(patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)));
    return (folder) => included(folder) && !excluded(folder);
}
// picomatch's expressions backtrack on every star, and real patterns have few.
const MOST_STARS = 4;
/** Nearly every pattern is `folder` or `folder/*`, and a workspace may list hundreds, so those are looked up. */
function workspaces_anyOf(patterns) {
    const cleaned = patterns.map((pattern) => pattern
        .split(/[\\/]/)
        .filter((part) => part !== '' && part !== '.' && part !== 'package.json')
        .join('/'));
    const simple = new Set(cleaned);
    const globs = cleaned
        .filter((pattern) => /[*?[{(]/.test(pattern.replace(/(?:^|\/)\*$/, '')))
        .filter((pattern) => pattern.length < 1000 && (pattern.match(/\*+/g) ?? []).length <= MOST_STARS)
        .map((pattern) => picomatch_default()(pattern, { dot: true }));
    return (folder) => simple.has(folder) || simple.has((0,text_paths/* childOf */.GG)((0,text_paths/* folderOf */.yS)(folder), '*')) || globs.some((matches) => matches(folder));
}
function catalogsIn(holders) {
    const named = holders.flatMap((holder) => {
        const unnamed = (0,formats_data/* get */.Jt)(holder, 'catalog');
        return [...(unnamed ? [{ key: 'default', value: unnamed }] : []), ...(0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(holder, 'catalogs'))];
    });
    const rangesIn = (catalog) => new Map((0,formats_data/* entriesOf */.Mc)(catalog).map(({ key, value }) => [key, (0,formats_data/* stringOf */.Je)(value) ?? '*']));
    return new Map(named.map(({ key, value }) => [key, rangesIn(value)]));
}

;// CONCATENATED MODULE: ./src/npm/projects.ts
// Finds the npm projects of a tree, and which files and workspace each has.









const EMPTY = { data: { kind: 'map', entries: [], start: 0, end: 0 }, declarations: [], published: false };
/** With a package.json in it, such a folder holds what a generator copies: `template-vue`, `blueprints`. */
const TEMPLATE_FOLDER = /(?:^|[/_.-])(?:template|boilerplate|blueprint|scaffold|skeleton)s?(?:$|[/_.-])/i;
/** Parents come first. */
const findProjects = (context) => new Discovery(context).run();
class Discovery {
    context;
    /** By folder. A template is `undefined`: its files are nobody's. */
    owners = new Map();
    workspaces = new Map();
    constructor(context) {
        this.context = context;
    }
    run() {
        const manifests = manifestsAmong(this.context.files.all);
        for (const file of manifests)
            this.consider(file);
        if (this.context.assumeProject && !this.owners.has('.'))
            this.add('package.json', EMPTY, {});
        const projects = [...this.owners.values()].filter((project) => project !== undefined);
        if (projects.length > 0)
            this.shareOutFiles();
        return projects;
    }
    consider(file) {
        const folder = (0,text_paths/* folderOf */.yS)(file);
        const foldersAbove = (0,text_paths/* foldersUpFrom */.tD)(folder).slice(1);
        const nearest = foldersAbove.find((other) => this.owners.has(other));
        const above = nearest === undefined ? undefined : this.owners.get(nearest);
        const path = (0,text_paths/* relativeTo */.Mf)(nearest ?? '.', folder);
        const workspace = foldersAbove.map((root) => this.workspaceAt(root)).find((other) => other?.includes(folder));
        if (!workspace && ((0,src_layout/* roleOfFolder */.SI)(path) === 'skipped' || (nearest !== undefined && !above)))
            return;
        const { manifest, problem } = this.read(file);
        if (!problem && (0,npm_manifest/* isMarker */.rg)(manifest, above !== undefined))
            return;
        const mayBeTemplate = folder !== '.' && (!workspace || problem !== undefined);
        if (mayBeTemplate && ((above && !workspace && TEMPLATE_FOLDER.test(path)) || this.isFilledIn(file, manifest))) {
            this.owners.set(folder, undefined);
            return;
        }
        if (above &&
            !workspace &&
            !problem &&
            (isTestSubject(path, manifest) || this.onlyListsVersions(folder, manifest))) {
            this.owners.set(folder, undefined);
            return;
        }
        const inDevFolder = above?.inDevFolder === true || isDevFolder(path, workspace !== undefined, manifest.published);
        if (problem)
            this.context.problem(inDevFolder ? problem : { ...problem, fatal: true });
        this.add(file, manifest, { above, workspace, inDevFolder, broken: problem !== undefined });
    }
    add(file, manifest, place) {
        const id = (0,text_paths/* folderOf */.yS)(file);
        const { above, workspace: joined } = place;
        const own = workspaceAt(this.context, id, manifest.data);
        this.workspaces.set(id, own);
        const root = joined && this.owners.get(joined.folder);
        const manager = (0,npm_manager/* managerOf */.dM)(this.context, id, manifest.data) ?? root?.manager;
        const ownLock = (0,npm_manager/* lockFileIn */.by)(this.context, id, manager);
        // Node looks in the folders above for any project, but one with a lock file of its own is installed alone.
        const parent = joined || ownLock === undefined ? above : undefined;
        const project = {
            ...manifest,
            published: manifest.published && !(above && isPartOfProjectAbove(manifest, joined !== undefined)),
            ecosystem: 'npm',
            id,
            manifest: file,
            parent,
            installedApart: parent !== undefined && joined === undefined,
            inDevFolder: place.inDevFolder ?? false,
            broken: place.broken,
            manager: manager ?? (joined && (0,npm_manager/* managerOf */.dM)(this.context, joined.folder, undefined)) ?? parent?.manager ?? 'npm',
            lockFile: ownLock ?? root?.lockFile ?? (joined && (0,npm_manager/* lockFileIn */.by)(this.context, joined.folder, manager)),
            workspace: joined ?? own,
            files: []
        };
        project.incomplete ??= this.unseenParentOf(project);
        this.owners.set(id, project);
        if (project.name === undefined)
            return;
        for (const workspace of [joined, own])
            workspace?.packages.set((0,npm_names/* keyOf */.TN)(project.name), project);
    }
    unseenParentOf({ id, parent, published, lockFile }) {
        if (published)
            return undefined;
        if (parent?.broken)
            return 'the package.json above it cannot be parsed';
        const isCutOff = id === '.' && lockFile === undefined && this.context.tree.hasAbove('package.json');
        return isCutOff ? 'a package.json above the scanned folder may declare it' : undefined;
    }
    /** Projects have theirs noted as they are added. pnpm and Lerna need no package.json at the root. */
    workspaceAt(folder) {
        return (0,collections/* getOrSet */.IO)(this.workspaces, folder, () => (0,src_layout/* roleOfFolder */.SI)(folder) === 'skipped' || TEMPLATE_FOLDER.test(folder)
            ? undefined
            : workspaceAt(this.context, folder, undefined));
    }
    /** A generator keeps the versions that it writes in a manifest beside which nothing runs or is installed. */
    onlyListsVersions(folder, { data }) {
        const isCodeOrLock = (file) => /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|html)$|lock/i.test(file);
        return ((0,text_paths/* nameOf */.Vb)(folder) === 'resources' && !(0,formats_data/* get */.Jt)(data, 'scripts') && !this.context.files.below(folder).some(isCodeOrLock));
    }
    read(file) {
        try {
            return { manifest: this.context.tree.parsed(file, npm_manifest/* parseManifest */.Ng) };
        }
        catch (error) {
            return { manifest: EMPTY, problem: (0,errors/* problemOf */.Zw)(file, error) };
        }
    }
    isFilledIn(file, manifest) {
        if (manifest !== EMPTY)
            return (0,npm_manifest/* hasPlaceholder */.Kc)(manifest.name ?? '');
        try {
            return this.context.tree.parsed(file, npm_manifest/* hasPlaceholder */.Kc);
        }
        catch {
            return false;
        }
    }
    shareOutFiles() {
        const ownerOf = (folder) => (0,collections/* getOrSet */.IO)(this.owners, folder, () => (folder === '.' ? undefined : ownerOf((0,text_paths/* folderOf */.yS)(folder))));
        for (const file of this.context.files.all)
            ownerOf((0,text_paths/* folderOf */.yS)(file))?.files.push(file);
    }
}
/** A package among tests that declares nothing and runs nothing is there to be tested on. */
const isTestSubject = (path, { data, declarations }) => /(?:^|\/)(?:tests?|__tests__)\/./.test(path) && declarations.length === 0 && !(0,formats_data/* get */.Jt)(data, 'scripts');
/** It only lacks `private`: an app that offers nothing, or outside a workspace a folder that declares nothing. */
function isPartOfProjectAbove({ data, declarations }, isMember) {
    const offers = ['main', 'module', 'exports', 'bin', 'files', 'publishConfig'].some((field) => (0,formats_data/* get */.Jt)(data, field));
    const isApp = !offers && (0,formats_data/* get */.Jt)(data, 'scripts', 'start') !== undefined;
    return isApp || (!isMember && declarations.length === 0);
}
/** One a folder, shallowest first. */
function manifestsAmong(files) {
    const found = files.filter((file) => /(?:^|\/)package\.json$/i.test(file.slice(-13)));
    const rank = (file) => 2 * file.split('/').length + ((0,text_paths/* nameOf */.Vb)(file) === 'package.json' ? 0 : 1);
    return (0,collections/* uniqueBy */.pD)(found.sort((a, b) => rank(a) - rank(b)), text_paths/* folderOf */.yS);
}
/** `path` leads from the project above. */
function isDevFolder(path, isMember, published) {
    if (!isMember)
        return (0,src_layout/* roleOfFolder */.SI)(path) === 'dev';
    // A published `packages/testing` or `packages/playwright` is a product, named for what it helps with.
    const isProduct = published && !/(?:^|[/_.-])(?:tests|e2e|examples|benchmarks)$/i.test(path);
    const names = (isProduct && path.includes('/') ? (0,text_paths/* folderOf */.yS)(path) : path).split('/');
    return ((0,src_layout/* roleOfFolder */.SI)(names[0] ?? '.') === 'dev' ||
        names.some((name) => (0,src_layout/* roleOfFolderName */.FB)(name) === 'dev') ||
        /fixtures?_*(?:\/|$)/i.test((0,text_paths/* folderOf */.yS)(path)));
}

;// CONCATENATED MODULE: ./src/npm/repository.ts




function repositoryOf(context, projects) {
    const projectsByName = new Map(projects
        .toReversed()
        .flatMap((project) => (project.name === undefined ? [] : [[(0,npm_names/* keyOf */.TN)(project.name), project]])));
    const parents = new Set(projects.flatMap(({ parent, inDevFolder }) => (inDevFolder ? [] : (parent ?? []))));
    return {
        context,
        projects,
        projectsByName,
        tsconfigs: new Tsconfigs(context, projectsByName),
        hasMembers: (project) => parents.has(project),
        toolAliasesOf: (0,collections/* memoize */.Bj)((project) => toolAliasesOf(context, project))
    };
}

;// CONCATENATED MODULE: ./src/npm/shipping/bundling.ts
// Whether a project is a library or an app, and whether a build copies packages into it.







const OUTPUT_OPTION = /(?<= (?:-d|--out-dir)[ =])(?<=\b(?:babel|swc) [^&;|]{0,200})[\w./-]*\w/g;
const FRAMEWORK_MAIN = /\.config\.\w+$|^(?:node_modules|expo|expo-router)\//;
function buildOf(repository, project, entries) {
    const { files } = repository.context;
    // `npm init` writes a `main` that often names no file, and some frameworks point it at their own start.
    const offers = entries.exported.some((path) => {
        const written = (0,text_paths/* relativeTo */.Mf)(project.id, path);
        return written === 'index.js'
            ? files.has(path) || files.has((0,text_paths/* childOf */.GG)(project.id, 'index.ts'))
            : !FRAMEWORK_MAIN.test(written);
    });
    const hasPeers = project.declarations.some(({ scope }) => scope === 'peer');
    const isHosted = !hasPeers &&
        ((0,formats_data/* get */.Jt)(project.data, 'engines', 'vscode') !== undefined ||
            ['action.yml', 'action.yaml', 'wrangler.toml', 'wrangler.jsonc'].some((name) => files.has((0,text_paths/* childOf */.GG)(project.id, name))) ||
            scriptsOf(project).some(({ name, text }) => /^(?:start|dev)$/.test(name) && text.includes('electron')));
    const mayBeApp = isHosted || (!hasPeers && (!project.published || (!offers && entries.commands.length === 0)));
    const isFramework = (name) => ownDeclarations(project, name).some(({ scope }) => mayBeApp || (scope === 'runtime' && !offers && !hasPeers));
    if (bundlers/* APP_FRAMEWORKS */.I3.some(isFramework))
        return { isLibrary: false, isBundled: true, followsAliases: true, recipes: [] };
    const startsMain = entries.started.some((path) => entries.exported.includes(path));
    const isShared = project.published
        ? !startsMain || hasPeers
        : project.parent !== undefined && entries.started.length === 0;
    const isLibrary = !isHosted && (offers || hasPeers) && isShared;
    const found = bundlerRecipes(repository, project, entries);
    const recipes = found ?? [];
    return {
        isLibrary,
        recipes,
        followsAliases: found !== undefined,
        unknown: found === undefined ? unknownBuilder(repository, project, entries) : undefined,
        isBundled: recipes.length > 0 && !(isLibrary && isCompiled(repository, project, entries, recipes))
    };
}
const writesCodeWith = (compiler, script) => script.split(/[&;|]/).some((command) => compiler.test(command) && !/--noEmit|--emitDeclarationOnly/.test(command));
/** Its entry point is a build's output, and no tool that leaves imports alone is seen to make it. */
function unknownBuilder({ context: { files } }, project, entries) {
    const isOutput = (path) => /^(?:dist|build|out)\//.test((0,text_paths/* relativeTo */.Mf)(project.id, path)) ||
        (path.endsWith('js') && !path.includes('*') && !files.has(path));
    const offered = [...entries.exported, ...entries.commands];
    const isSite = offered.length + entries.started.length === 0 && scriptsOf(project).some(({ name }) => name === 'build');
    if (!isSite && !offered.some(isOutput))
        return undefined;
    for (const builder of lineageOf(project)) {
        const scripts = scriptsOf(builder).filter(({ name }) => /^(?:build|bundle|compile|prepack|prepare|prepublish)/.test(name));
        if (scripts.some(({ text }) => writesCodeWith(bundlers/* TRANSPILER */.hI, text)))
            return undefined;
        const script = scripts.find(({ name }) => /^(?:build|bundle)$/.test(name));
        if (script)
            return `the ${(0,strings/* code */.aY)(script.name)} script of ${(0,strings/* code */.aY)(builder.manifest)}`;
    }
    return undefined;
}
/** A compiler writes the package's entry point, so a bundler beside it makes something else. */
function isCompiled({ tsconfigs }, project, entries, recipes) {
    const main = entries.exported.find((path) => /\.[cm]?js$/.test(path));
    if (main === undefined)
        return false;
    const scripts = scriptsOf(project).map(({ text }) => text);
    const configs = scripts.some((text) => writesCodeWith(/\btsc\b/, text)) ? tsconfigs.inFolder(project.id) : [];
    const outputs = [
        ...configs.flatMap(({ outDir, options }) => options.noEmit === true || options.emitDeclarationOnly === true ? [] : (outDir ?? [])),
        ...scripts.flatMap((text) => text.match(OUTPUT_OPTION) ?? []).flatMap((path) => (0,text_paths/* resolvePath */.o1)(project.id, path) ?? [])
    ];
    const onlyServes = recipes.every((recipe) => /\bvite/.test(recipe) && !/\b(?:build|pack)\b/.test(recipe));
    return outputs.some((folder) => {
        // Bundlers write to `dist` unless they are told otherwise.
        const name = (0,text_paths/* nameOf */.Vb)(folder);
        const named = new RegExp(`[^\\w.@-](?:\\./)?${(0,strings/* escapeRegExp */.Nt)(name)}\\b`);
        return (0,text_paths/* isWithin */.UO)(folder, main) && (onlyServes || (name !== 'dist' && !recipes.some((recipe) => named.test(recipe))));
    });
}

;// CONCATENATED MODULE: ./src/npm/shipping/plans.ts
// How each project is started and built, and how the others of its workspace take it.




function planner(repository, projects) {
    const declarers = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(projects.flatMap((project) => project.declarations.map(({ key, scope }) => ({ key, scope, project }))), ({ key }) => key));
    const declarersOf = ({ name, published }) => name === undefined || published ? [] : (declarers().get((0,npm_names/* keyOf */.TN)(name)) ?? []);
    function fateOf(project) {
        const isBundled = (other) => planOf(other).build.isBundled;
        const installers = (0,collections/* reachable */.Gq)([project], (other) => declarersOf(other).flatMap(({ scope, project: declarer }) => scope === 'dev' || isBundled(declarer) ? [] : declarer));
        const mayRun = (other) => declarersOf(other).length === 0 || planOf(other).entries.started.length > 0;
        if ([...installers].some(mayRun))
            return undefined;
        return [...installers].flatMap(declarersOf).some(({ project: declarer }) => isBundled(declarer)) ? 'bundled' : 'dev';
    }
    const planOf = (0,collections/* memoize */.Bj)((project) => {
        const entries = entriesOfProject(repository.context, project);
        return { entries, build: buildOf(repository, project, entries), fate: (0,collections/* lazy */.RZ)(() => fateOf(project)) };
    });
    return planOf;
}

;// CONCATENATED MODULE: ./src/npm/index.ts







const npm = {
    keyOf: npm_names/* keyOf */.TN,
    survey(context) {
        const projects = findProjects(context);
        const repository = repositoryOf(context, projects);
        const planOf = planner(repository, projects);
        const usesOf = (project) => surveyed(project).uses();
        const surveyed = (0,collections/* memoize */.Bj)((project) => evidenceOf({ repository, project, graph: packageGraphOf(context, project, projects), usesOf }, planOf(project)));
        return projects.map(surveyed);
    }
};


/***/ }),

/***/ 9496:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

// CommonJS, because only `require` loads a module both on demand and synchronously.
exports.P = () => __webpack_require__(5429)


/***/ })

};
