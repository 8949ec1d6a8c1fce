export const id = 162;
export const ids = [162];
export const modules = {

/***/ 3162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ list_command)
});

// EXTERNAL MODULE: ./src/analyze.ts + 10 modules
var analyze = __webpack_require__(7323);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/tree/bytes.ts
var bytes = __webpack_require__(831);
// EXTERNAL MODULE: ./src/tree/decode.ts + 1 modules
var decode = __webpack_require__(2482);
;// CONCATENATED MODULE: ./src/list/aliases.ts
// realreq's `import=package` pairs, from flags and from a file.




/** A flag wins over the file. */
function readAliases(pairs, file) {
    const lines = file === undefined ? [] : linesIn(file);
    return new Map([
        ...lines.flatMap((line, index) => (line === '' ? [] : [aliasOf(line, `${(0,strings/* code */.aY)(file ?? '')}, line ${index + 1}`)])),
        ...pairs.map((pair) => aliasOf(pair, '--alias'))
    ]);
}
function linesIn(file) {
    try {
        return (0,decode/* textOf */.b6)((0,bytes/* borrowBytes */.p7)(file))
            .split('\n')
            .map((line) => (line.split('#', 1)[0] ?? '').trim());
    }
    catch (error) {
        throw error instanceof errors/* FileError */.f6 ? new errors/* UsageError */.eb(`${(0,strings/* code */.aY)(file)} ${error.message}`) : error;
    }
}
function aliasOf(pair, where) {
    const [module = '', name = '', ...rest] = pair.split('=').map((part) => part.trim());
    if (rest.length > 0 || !/^\S+$/.test(module) || !/^[\w@][\w./-]*$/.test(name)) {
        throw new errors/* UsageError */.eb(`${where}: ${(0,strings/* code */.aY)(pair)} is not of the form import=package`);
    }
    return [module, [name]];
}

// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/list/needs.ts
// The packages that a source requires, and what those require in turn.


const byName = (a, b) => (0,collections/* compareText */.n6)(a.name.toLowerCase(), b.name.toLowerCase()) || (0,collections/* compareText */.n6)(a.version ?? '', b.version ?? '');
/** With all that they require, sorted. */
const closureOf = (needs) => [...(0,collections/* reachable */.Gq)(needs, (need) => need.requires)].sort(byName);
function findNeeds(audits, source, wanted) {
    const graph = new Graph();
    const unknown = [];
    const possible = [];
    for (const audit of audits) {
        const { project } = audit.evidence;
        const declared = declarationsFor(project);
        const neighbours = new Set(source.neighbours.map((name) => audit.keyOf(name)));
        const isAside = project.inDevFolder && !(0,paths/* isWithin */.UO)(project.id, source.path);
        const ships = (use) => source.countsInFull || (use.shipped && !isAside);
        for (const use of audit.uses().filter(({ location }) => (0,paths/* isWithin */.UO)(source.path, location.file))) {
            if (use.strength === 'possible') {
                if (ships(use) && declared.get(use.keys[0] ?? '')?.[0]?.scope === 'runtime')
                    possible.push(use);
            }
            else if (wanted.dev || (ships(use) && use.strength === 'required')) {
                const found = providerOf(use, audit.evidence, declared);
                const isEstablished = found.resolved !== undefined || found.declaration !== undefined;
                if (!isEstablished && neighbours.has(found.key))
                    continue;
                if (!isEstablished && use.nameUnknown)
                    unknown.push(use);
                else
                    graph.add(found).uses.push(use);
            }
        }
    }
    const direct = graph.needs().sort(byName);
    for (const need of direct)
        need.uses = (0,collections/* uniqueBy */.pD)(need.uses, ({ location }) => location.file);
    if (wanted.deep)
        graph.connect();
    const listed = new Set(graph.needs().map(({ key }) => key));
    const firstOfEach = (uses) => (0,collections/* uniqueBy */.pD)(uses, ({ keys }) => keys[0]).sort((a, b) => (0,collections/* compareText */.n6)(a.name, b.name));
    return {
        direct,
        unknown: firstOfEach(unknown),
        possible: firstOfEach(possible.filter(({ keys }) => !keys.some((key) => listed.has(key))))
    };
}
/** The project's own come first, and among them those for production. */
function declarationsFor(project) {
    const rank = ({ scope }) => (scope === 'runtime' ? 0 : 1);
    const chain = [...(0,collections/* reachable */.Gq)([project], ({ parent }) => (parent ? [parent] : []))];
    return (0,collections/* groupBy */.$z)(chain.flatMap(({ declarations }) => declarations.toSorted((a, b) => rank(a) - rank(b))), ({ key }) => key);
}
/** Of several packages that provide an import: the declared one, else the installed one, else the usual one. */
function providerOf(use, evidence, declared) {
    const stubs = use.strength === 'type'
        ? [...declared.keys()].filter((key) => evidence.stubbed(key).includes(use.keys[0] ?? ''))
        : [];
    const key = [...use.keys, ...stubs].find((other) => declared.has(other)) ??
        use.keys.find((other) => evidence.resolve(other)) ??
        use.keys[0] ??
        use.name;
    const [declaration] = declared.get(key) ?? [];
    const resolved = evidence.resolve(key, declaration?.extras);
    const exact = evidence.project.ecosystem === 'npm' ? /^=?(\d+\.\d+\.\d+[\w.+-]*)$/ : /^===? ?(\d[\w.!+]*)$/;
    const version = resolved?.version ?? exact.exec(declaration?.spec ?? '')?.[1];
    return { name: resolved?.name ?? declaration?.name ?? use.name, key, version, declaration, resolved };
}
/** One node for each version of a package, whichever projects and extras lead to it. */
class Graph {
    nodes = new Map();
    sources = new Map();
    add(found) {
        const need = (0,collections/* getOrSet */.IO)(this.nodes, `${found.key} ${found.version ?? ''}`, () => ({
            ...found,
            uses: [],
            requires: []
        }));
        if (found.resolved)
            this.sources.set(found.resolved, need);
        return need;
    }
    needs() {
        return [...this.nodes.values()];
    }
    connect() {
        // The loop also visits what it adds.
        for (const [resolved, need] of this.sources) {
            const required = resolved
                .requires()
                .map((one) => this.add({ name: one.name, key: one.key, version: one.version, resolved: one }));
            need.requires = [...new Set([...need.requires, ...required])].filter((other) => other !== need).sort(byName);
        }
    }
}

// EXTERNAL MODULE: ./src/python/manifests/requirement.ts
var requirement = __webpack_require__(1188);
;// CONCATENATED MODULE: ./src/list/render.ts
// What `realdeps list` prints.




const placeOf = ({ location }, prefix) => `${prefix}${location.file}:${location.line}`;
/** Where a declaration gets its package from, if not from the index. By name and version it would be another. */
function originOf({ name, declaration }, { tree, prefix }) {
    const python = declaration;
    if (python?.path !== undefined)
        return `-e ${/^[./]/.test(prefix) ? '' : './'}${prefix}${python.path}`;
    if (!python?.remote)
        return undefined;
    const written = tree.read(python.location.file).slice(python.range.start, python.range.end);
    const line = (0,requirement/* parsePipLine */.bg)(written);
    const address = line.kind === 'requirement' ? line.requirement.source : undefined;
    if (address === undefined)
        return undefined;
    return /^[\w.-]+(?:\[.*\])? ?@ /.test(written.replace(/^["']/, '')) ? `${name} @ ${address}` : written;
}
function requirementOf(need, listing) {
    const { name, version, resolved } = need;
    if (listing.ecosystem === 'python')
        return originOf(need, listing) ?? (version ? `${name}==${version}` : name);
    const npm = resolved;
    const target = npm?.aliasOf === undefined ? name : `${name}@npm:${npm.aliasOf}`;
    return version ? `${target}@${version}` : target;
}
/** pip takes one version of a package. npm nests as many as are needed. */
function listed({ direct, ecosystem }) {
    const all = closureOf(direct);
    if (ecosystem === 'npm')
        return { shown: all, clashing: [] };
    const groups = [...(0,collections/* groupBy */.$z)(all, ({ key }) => key).values()];
    return {
        shown: groups.flatMap((needs) => needs.findLast(({ version }) => version !== undefined) ?? needs.slice(0, 1)),
        clashing: groups.map((needs) => needs.filter(({ version }) => version)).filter((needs) => needs.length > 1)
    };
}
function freezeLines(listing) {
    // Anyone can register a name that is only an import's, so pip must not be told to install it.
    const comments = listing.ecosystem === 'python' ? listing.unknown : [];
    return [
        ...listed(listing).shown.map((need) => requirementOf(need, listing)),
        ...comments.map(({ name }) => `# ${name}: no package is known to provide this import`)
    ];
}
function renderJson(listing) {
    const locationsOf = (uses) => uses.map(({ location }) => ({ ...location, file: listing.prefix + location.file }));
    const packages = listed(listing).shown.map((need) => ({
        name: need.name,
        version: need.version ?? null,
        requirement: requirementOf(need, listing),
        direct: need.uses.length > 0,
        ...(listing.deep ? { requires: need.requires.map(({ name }) => name) } : {}),
        locations: locationsOf(need.uses)
    }));
    const unknown = listing.unknown.map((use) => ({ import: use.name, locations: locationsOf([use]) }));
    return JSON.stringify({ version: 1, ecosystem: listing.ecosystem, packages, unknown }, null, 2);
}
/** For standard error. */
function notesOf(listing) {
    const { shown, clashing } = listed(listing);
    const { prefix, deep } = listing;
    const unresolved = shown.flatMap((need) => {
        const cause = `${(0,strings/* code */.aY)(need.name)} is neither installed nor in a lock file`;
        if (need.version === undefined && originOf(need, listing) === undefined) {
            return [need.resolved ? `the version of ${(0,strings/* code */.aY)(need.name)} is unknown` : `${cause}, so its version is unknown`];
        }
        return deep && !need.resolved ? [`${cause}, so what it requires is unknown`] : [];
    });
    const isElsewhere = (need) => {
        const python = need.declaration;
        return python?.remote === true && originOf(need, listing) === undefined;
    };
    return [
        ...unresolved,
        ...shown.filter(isElsewhere).map(({ name }) => `${(0,strings/* code */.aY)(name)} is declared with a source that this list leaves out`),
        ...clashing.map((needs) => {
            const versions = needs.map(({ version }) => version).join(', ');
            return `projects differ on the version of ${(0,strings/* code */.aY)(needs[0]?.name ?? '')} (${versions}), and the last is listed`;
        }),
        ...listing.unknown.map((use) => `no package is known to provide ${(0,strings/* code */.aY)(use.name)} (${placeOf(use, prefix)}); name it with --alias ${use.name}=PACKAGE`),
        ...listing.possible.map((use) => `left out ${(0,strings/* code */.aY)(use.name)}, which is declared and may be needed: ${placeOf(use, prefix)} ${use.reason}`)
    ];
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/layout.ts
var layout = __webpack_require__(5005);
// EXTERNAL MODULE: ./src/tree/disk.ts + 1 modules
var disk = __webpack_require__(8844);
// EXTERNAL MODULE: ./src/tree/folder.ts
var tree_folder = __webpack_require__(4286);
;// CONCATENATED MODULE: ./src/list/source.ts
// Which tree to analyse for a source folder or file. Its manifest and lock file often lie above it.









const MANIFESTS = {
    python: /^(?:pyproject\.toml|setup\.(?:py|cfg)|pipfile|environment\.ya?ml|requirements(?:.*\.(?:txt|in))?|\.?venv)$/i,
    npm: /^package\.json$/i
};
function openSource(given, ecosystem) {
    const source = (0,tree_folder/* realPathOf */.dN)(given);
    if (source === undefined)
        throw new errors/* UsageError */.eb(`${(0,strings/* code */.aY)(given)} does not exist`);
    const isFile = !(0,external_node_fs_.statSync)(source).isDirectory();
    const folder = isFile ? (0,external_node_path_.dirname)(source) : source;
    const pathFrom = (root, path) => (0,external_node_path_.relative)(root, path).replaceAll(external_node_path_.sep, '/') || '.';
    const project = projectAbove(folder, ecosystem);
    if (project !== undefined) {
        const tree = (0,disk/* openDiskTree */.M)(project);
        const path = pathFrom(project, source);
        const role = (0,layout/* roleOfFolder */.SI)(isFile ? (0,paths/* folderOf */.yS)(path) : path);
        const isOwnProject = !isFile && hasManifest(folder, ecosystem);
        if (path === '.' || (role !== 'skipped' && tree.files.some((file) => (0,paths/* isWithin */.UO)(path, file)))) {
            return { root: project, tree, path, countsInFull: isFile || (role === 'dev' && !isOwnProject), neighbours: [] };
        }
    }
    // A package imports itself by name, so the tree has to start above it.
    let top = folder;
    while (isPackage(top) && isPackage((0,external_node_path_.dirname)(top)) && top !== (0,external_node_path_.dirname)(top))
        top = (0,external_node_path_.dirname)(top);
    const root = isPackage(top) ? (0,external_node_path_.dirname)(top) : top;
    const whole = (0,disk/* openDiskTree */.M)(root);
    const tree = { ...whole, files: whole.files.filter((file) => (0,paths/* isWithin */.UO)(pathFrom(root, top), file)) };
    if (isFile && !tree.files.includes(pathFrom(root, source)))
        throw new errors/* UsageError */.eb(`git ignores ${(0,strings/* code */.aY)(given)}`);
    const neighbours = [(0,external_node_path_.basename)(folder), ...(source === (0,tree_folder/* realPathOf */.dN)('.') ? [] : modulesIn((0,external_node_path_.dirname)(top)))];
    const countsInFull = isFile || /^_*(?:tests?|specs?|docs?)_*$/i.test((0,external_node_path_.basename)(folder));
    return { root, tree, path: pathFrom(root, source), countsInFull, neighbours };
}
/**
 * The highest folder with a manifest in the source's repository or the working folder, since a workspace keeps its
 * lock file at the top. Outside both, the nearest.
 */
function projectAbove(start, ecosystem) {
    const folders = [start];
    for (let folder = start; !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) && (0,external_node_path_.dirname)(folder) !== folder;) {
        folders.push((folder = (0,external_node_path_.dirname)(folder)));
    }
    const isInRepository = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folders.at(-1) ?? start, '.git'));
    const working = (0,tree_folder/* realPathOf */.dN)('.') ?? start;
    const projects = folders.filter((folder) => (folder === start || folder !== (0,external_node_os_.homedir)()) && hasManifest(folder, ecosystem));
    return projects.findLast((folder) => isInRepository || (0,tree_folder/* isInside */.FK)(working, folder)) ?? projects[0];
}
const hasManifest = (folder, ecosystem) => namesIn(folder).some((name) => MANIFESTS[ecosystem].test(name));
const isPackage = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '__init__.py'));
const modulesIn = (folder) => namesIn(folder).flatMap((name) => name.endsWith('.py') ? name.slice(0, -3) : isPackage((0,external_node_path_.join)(folder, name)) ? name : []);
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
/** Python, as for realreq, unless the source is plainly the other. */
function ecosystemOf(given) {
    if (/\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/i.test(given) && namesIn(given).length === 0)
        return 'npm';
    const isNpmOnly = hasManifest(given, 'npm') && !hasManifest(given, 'python');
    return isNpmOnly && !(0,disk/* openDiskTree */.M)(given).files.some((file) => /\.(?:py|ipynb)$/i.test(file)) ? 'npm' : 'python';
}

// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
;// CONCATENATED MODULE: ./src/list/tree.ts
// The graph of needs as an indented tree, in realreq's notation.



/** Written out in full, a graph can take exponentially many lines. Past this, each package is unfolded once. */
const MOST_LINES = 5000;
const treeLines = (direct) => linesFrom(direct, (need) => need.requires);
/** Each package that needs nothing, with those that need it below. */
function invertedLines(direct) {
    const all = closureOf(direct);
    const dependants = new Map();
    for (const need of all)
        for (const other of need.requires)
            (0,collections/* getOrSet */.IO)(dependants, other, () => []).push(need);
    const children = (need) => dependants.get(need) ?? [];
    const roots = all.filter(({ requires }) => requires.length === 0);
    const shown = (0,collections/* reachable */.Gq)(roots, children);
    // Packages that only need each other hang below no such root.
    for (const need of all) {
        if (shown.has(need))
            continue;
        roots.push(need);
        for (const other of (0,collections/* reachable */.Gq)([need], children))
            shown.add(other);
    }
    return linesFrom(roots, children);
}
function linesFrom(roots, children) {
    const full = unfold(roots, children, false);
    return full.length > MOST_LINES ? unfold(roots, children, true) : full;
}
function unfold(roots, children, once) {
    const lines = [];
    const path = new Set();
    const unfolded = new Set();
    const visit = (need) => {
        if (!once && lines.length > MOST_LINES)
            return;
        const isFolded = children(need).length > 0 && ((once && unfolded.has(need)) || path.size >= limits/* LIMITS */.b.nesting);
        const mark = path.has(need) ? ' (cycle)' : isFolded ? ' (*)' : '';
        lines.push(`${path.size === 0 ? '' : `${'  '.repeat(path.size)}|`}- ${need.name}${mark}`);
        if (mark !== '')
            return;
        unfolded.add(need);
        path.add(need);
        children(need).forEach(visit);
        path.delete(need);
    };
    roots.forEach(visit);
    return lines;
}

// EXTERNAL MODULE: ./src/python/installed/locate.ts + 3 modules
var locate = __webpack_require__(4957);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var check = __webpack_require__(1983);
// EXTERNAL MODULE: ./src/cli/command.ts + 2 modules
var command = __webpack_require__(66);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/list.ts














const list_command = {
    name: 'list',
    usage: '[PATH]',
    summary: 'Print the packages that the code really requires, as pip freeze would',
    flags: {
        source: { short: 's', value: 'PATH', help: 'The folder or file to read (default: the working folder)' },
        deep: { short: 'd', help: 'Add everything that those packages require' },
        invert: { short: 'i', help: 'Print each package that requires nothing, with those that require it below' },
        tree: { help: 'Print each package with what it requires below' },
        alias: { short: 'a', value: 'IMPORT=PACKAGE', multiple: true, help: 'The package that provides an import' },
        'alias-file': { value: 'FILE', help: 'One such alias a line' },
        dev: { help: 'Add what tests, docs and other development files require' },
        ecosystem: { choices: ['python', 'npm'], help: 'Which packages to list (default: python, if there is any)' },
        format: { choices: ['text', 'json'], help: 'How to print the list (default: text)' },
        // An ignore silences findings, and a list has none.
        ...Object.fromEntries(Object.entries(command/* ANALYSIS_FLAGS */.nm).filter(([name]) => name !== 'ignore'))
    },
    maxArguments: 1,
    async run({ flags, positionals: [argument] }) {
        if (argument !== undefined && flags.has('source'))
            throw new errors/* UsageError */.eb('give either --source or a path, not both');
        if (flags.has('tree') && flags.has('invert'))
            throw new errors/* UsageError */.eb('give either --tree or --invert, not both');
        const given = flags.text('source') ?? argument ?? '.';
        const ecosystem = flags.text('ecosystem') ?? ecosystemOf(given);
        const aliases = readAliases(flags.list('alias'), flags.text('alias-file'));
        const options = (0,command/* optionsOf */.cz)(flags);
        const source = openSource(given, ecosystem);
        const prefix = (0,check.prefixOf)(source.root);
        const deep = ['deep', 'invert', 'tree'].some((name) => flags.has(name));
        const mode = { exhaustive: true, assumeProject: true, aliases, ecosystem };
        const env = options.env ?? (ecosystem === 'python' ? environmentFor(source.tree) : undefined);
        const { report, audits } = await (0,terminal/* withProgress */.E)(source.tree, (tree) => (0,analyze/* analyze */.n)(tree, { ...options, env }, mode));
        const needs = findNeeds(audits, source, { dev: flags.has('dev'), deep });
        const listing = { ...needs, ecosystem, tree: source.tree, prefix, deep };
        process.stdout.write(render(listing, flags));
        const problems = report.problems.filter(({ file }) => (0,paths/* isWithin */.UO)(source.path, file) || (0,paths/* isWithin */.UO)((0,paths/* folderOf */.yS)(file), source.path));
        for (const note of notesOf(listing))
            console.error(`realdeps: ${(0,strings/* logSafe */.sN)(note)}`);
        for (const problem of problems)
            console.error(`realdeps: ${(0,report_text/* problemLine */.YK)(problem, prefix)}`);
        return problems.some(({ fatal }) => fatal) ? 2 : 0;
    }
};
/** Nothing when the analysis is to take the project's own, which says more than a Python that is merely on PATH. */
function environmentFor({ unlisted }) {
    const isActive = Boolean(process.env.VIRTUAL_ENV) || Boolean(process.env.CONDA_PREFIX);
    const hasOwn = ['.venv', 'venv'].some((name) => unlisted.read(`${name}/pyvenv.cfg`) !== undefined);
    return hasOwn && !isActive ? undefined : (0,locate/* environmentOnPath */.g)();
}
function render(listing, flags) {
    if (flags.text('format') === 'json')
        return `${renderJson(listing)}\n`;
    const { direct } = listing;
    const lines = flags.has('invert')
        ? invertedLines(direct)
        : flags.has('tree')
            ? treeLines(direct)
            : freezeLines(listing);
    return lines.map((line) => `${(0,strings/* logSafe */.sN)(line)}\n`).join('');
}


/***/ })

};
