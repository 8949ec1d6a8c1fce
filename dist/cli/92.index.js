export const id = 92;
export const ids = [92];
export const modules = {

/***/ 9092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ fix_command)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/collections.ts
var collections = __webpack_require__(2122);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/strings.ts
var strings = __webpack_require__(137);
// EXTERNAL MODULE: ./src/tree/bytes.ts
var bytes = __webpack_require__(831);
// EXTERNAL MODULE: ./src/tree/folder.ts
var tree_folder = __webpack_require__(4286);
;// CONCATENATED MODULE: ./src/fix/step.ts
/** Why a finding is left as it is, as a clause. */
class step_Refusal extends Error {
}

;// CONCATENATED MODULE: ./src/fix/disk.ts
// The only writing that realdeps does.









/** The files of the scanned folder as they are on disk. */
class Disk {
    root;
    constructor(folder) {
        this.root = (0,tree_folder/* realPathOf */.dN)(folder) ?? folder;
    }
    /** The file that a path leads to, through any links. Nothing when that lies outside the folder. */
    targetOf = (0,collections/* memoize */.Bj)((file) => {
        const path = (0,external_node_path_.join)(this.root, file);
        const folder = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }) ? undefined : (0,tree_folder/* realPathOf */.dN)((0,external_node_path_.dirname)(path));
        const real = folder === undefined ? (0,tree_folder/* realPathOf */.dN)(path) : (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path));
        return real !== undefined && (0,tree_folder/* isInside */.FK)(this.root, real) ? (0,external_node_path_.relative)(this.root, real).replaceAll(external_node_path_.sep, '/') : undefined;
    });
    /** The bytes of a file that is to be changed. Nothing when it does not exist yet. */
    bytesOf = (0,collections/* memoize */.Bj)((file) => {
        const path = (0,external_node_path_.join)(this.root, file);
        try {
            (0,external_node_fs_.accessSync)((0,external_node_path_.dirname)(path), external_node_fs_.constants.W_OK);
            if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }))
                return undefined;
            (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.W_OK);
            return (0,external_node_fs_.readFileSync)(path);
        }
        catch (error) {
            throw new step_Refusal(`${(0,strings/* code */.aY)(file)} cannot be written: ${(0,bytes/* causeOf */.rl)(error)}`);
        }
    });
    /** Writes every file beside its place first and then renames each, so that a full disk changes nothing. */
    write(changes) {
        const staged = changes.map((change) => {
            const path = (0,external_node_path_.join)(this.root, change.file);
            return { ...change, path, temporary: (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.realdeps-${(0,external_node_crypto_.randomUUID)()}`) };
        });
        let current = '';
        try {
            for (const one of staged) {
                current = one.file;
                stage(one);
            }
            for (const { file, temporary, path } of staged) {
                current = file;
                (0,external_node_fs_.renameSync)(temporary, path);
            }
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`${(0,strings/* code */.aY)(current)} cannot be written: ${(0,bytes/* causeOf */.rl)(error)}`);
        }
        finally {
            for (const { temporary } of staged)
                (0,external_node_fs_.rmSync)(temporary, { force: true });
        }
    }
}
function stage({ path, temporary, before, after }) {
    const status = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    const isUnchanged = status && before ? (0,external_node_fs_.readFileSync)(path).equals(before) : !status && !before;
    if (!isUnchanged)
        throw new Error('it changed while realdeps ran');
    (0,external_node_fs_.writeFileSync)(temporary, after, { flag: 'wx', flush: true, mode: status ? 0o600 : 0o666 });
    if (!status)
        return;
    // In a container realdeps often runs as root, and the files must stay their owner's.
    if (process.getuid?.() === 0)
        (0,external_node_fs_.chownSync)(temporary, status.uid, status.gid);
    (0,external_node_fs_.chmodSync)(temporary, status.mode);
}

// EXTERNAL MODULE: ./src/analyze.ts + 10 modules
var analyze = __webpack_require__(7323);
// EXTERNAL MODULE: ./src/tree/decode.ts + 1 modules
var decode = __webpack_require__(2482);
// EXTERNAL MODULE: ./src/tree/overlay.ts
var overlay = __webpack_require__(7272);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
// EXTERNAL MODULE: ./src/npm/manager.ts
var manager = __webpack_require__(6050);
// EXTERNAL MODULE: ./src/npm/names.ts
var names = __webpack_require__(2501);
// EXTERNAL MODULE: ./src/formats/data.ts
var formats_data = __webpack_require__(3098);
// EXTERNAL MODULE: ./src/formats/json.ts + 1 modules
var json = __webpack_require__(9310);
;// CONCATENATED MODULE: ./src/fix/formats/lines.ts
const lineStart = (text, offset) => offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
function lineEnd(text, offset) {
    const newline = text.indexOf('\n', offset);
    return newline < 0 ? text.length : newline;
}
/** What stands before an offset on its line. */
const leadOf = (text, offset) => text.slice(lineStart(text, offset), offset);
const indentAt = (text, offset) => /^[ \t]*/.exec(leadOf(text, offset))?.[0] ?? '';
const splice = (text, start, end, put = '') => text.slice(0, start) + put + text.slice(end);
/** A file that lacks its last newline goes on lacking it. */
function removeLines(text, { start, end }) {
    const first = lineStart(text, start);
    const last = lineEnd(text, end);
    return last < text.length ? splice(text, first, last + 1) : text.slice(0, Math.max(0, first - 1));
}
function lineAfter(text, offset, line) {
    const end = lineEnd(text, offset);
    return splice(text, end, end, `\n${line}`);
}
/** Comments right above an entry stay with it, unless they open the file. */
function lineBefore(text, offset, line) {
    const own = lineStart(text, offset);
    let start = own;
    while (start > 0 && /^[ \t]*(?:#|\/\/)/.test(leadOf(text, start - 1)))
        start = lineStart(text, start - 1);
    if (start === 0)
        start = own;
    return splice(text, start, start, `${line}\n`);
}
/** For a list with entries. The new line starts as its neighbour's does. */
function lineAmong(text, entries, index, line) {
    const neighbour = entries[Math.max(0, index - 1)] ?? { start: 0, end: 0 };
    const whole = leadOf(text, neighbour.start) + line;
    return index === 0 ? lineBefore(text, neighbour.start, whole) : lineAfter(text, neighbour.end, whole);
}
const appendLine = (text, line) => text === '' || text.endsWith('\n') ? `${text}${line}\n` : `${text}\n${line}`;
/** After a blank line, unless the file is empty. */
const appendBlock = (text, block) => appendLine(text, text.trim() === '' || text.endsWith('\n\n') ? block : `\n${block}`);

;// CONCATENATED MODULE: ./src/fix/formats/brackets.ts

function bracketList(text, brackets, entries, layout) {
    return {
        entries,
        insert: (index, written, comment) => entries.length === 0
            ? insertFirst(text, brackets, written, comment, layout)
            : insertAmong(text, entries, index, written, comment),
        remove(entry) {
            const rest = splice(text.slice(0, brackets.end - 1), entry.start, entry.end).slice(brackets.start + 1);
            const isLast = entries.length === 1 && /^[\s,]*$/.test(hasOwnLines(text, entry) ? insideWithout(entry) : rest);
            return isLast ? splice(text, brackets.start + 1, brackets.end - 1) : removeAmong(text, entries, entry);
        }
    };
    function insideWithout({ start, end }) {
        return text.slice(brackets.start + 1, start) + text.slice(lineEnd(text, end), brackets.end - 1);
    }
}
/** The offset of the comma that follows an entry, past blanks and comments. */
function commaAfter(text, { end }) {
    const filler = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\//y;
    let offset = (filler.lastIndex = end);
    while (filler.test(text))
        offset = filler.lastIndex;
    return text[offset] === ',' ? offset : undefined;
}
function hasOwnLines(text, entry) {
    const end = lineEnd(text, entry.end);
    return (leadOf(text, entry.start).trim() === '' &&
        /^(?:,\s*)?(?:#|\/\/|$)/.test(text.slice(entry.end, end).trim()) &&
        (commaAfter(text, entry) ?? 0) < end);
}
const isBareGap = (text, before, after) => text.slice(before.end, after.start).trim() === ',';
function insertFirst(text, brackets, written, comment, layout) {
    const close = brackets.end - 1;
    if (layout.indent === undefined)
        return commented(splice(text, close, close, written), close, comment);
    const outer = indentAt(text, brackets.start);
    const kept = text.slice(brackets.start + 1, close).trimEnd();
    const line = `${outer}${layout.indent}${written}${layout.trailingComma ? ',' : ''}${comment}`;
    return splice(text, brackets.start + 1, close, `${kept}\n${line}\n${outer}`);
}
function insertAmong(text, entries, index, written, comment) {
    const neighbour = entries[Math.max(0, index - 1)] ?? { start: 0, end: 0 };
    const { start, end } = neighbour;
    if (hasOwnLines(text, neighbour)) {
        const line = leadOf(text, start) + written;
        if (index === 0)
            return lineBefore(text, start, `${line},${comment}`);
        if (commaAfter(text, neighbour) !== undefined)
            return lineAfter(text, end, `${line},${comment}`);
        return splice(lineAfter(text, end, line + comment), end, end, ',');
    }
    const [first, second] = entries;
    const gap = first && second && isBareGap(text, first, second) ? text.slice(first.end, second.start) : ', ';
    return index === 0
        ? commented(splice(text, start, start, written + gap), start, comment)
        : commented(splice(text, end, end, gap + written), end + gap.length, comment);
}
const commented = (text, offset, comment) => splice(text, lineEnd(text, offset), lineEnd(text, offset), comment);
function removeAmong(text, entries, entry) {
    const previous = entries[entries.indexOf(entry) - 1];
    const next = entries[entries.indexOf(entry) + 1];
    const isAlone = hasOwnLines(text, entry);
    if (!isAlone) {
        const followsOnLine = previous && isBareGap(text, previous, entry) && entry.start < lineEnd(text, previous.end);
        if (next && !followsOnLine && isBareGap(text, entry, next))
            return splice(text, entry.start, next.start);
        if (previous && isBareGap(text, previous, entry))
            return splice(text, previous.end, entry.end);
    }
    const own = commaAfter(text, entry);
    const withoutOwn = own === undefined ? text : splice(text, own, own + 1);
    const rest = isAlone ? removeLines(withoutOwn, entry) : splice(withoutOwn, entry.start, entry.end);
    // A list that had no comma at its end does not get one.
    const before = own === undefined && previous ? commaAfter(text, previous) : undefined;
    return before === undefined ? rest : splice(rest, before, before + 1);
}

;// CONCATENATED MODULE: ./src/fix/formats/json.ts
// The fields of a package.json.






const json_json = {
    pathAt(text, offset) {
        const field = (0,formats_data/* entriesOf */.Mc)((0,json/* parseJson */.q)(text)).find(({ start, end }) => start <= offset && offset < end);
        return field && [field.key];
    },
    open(text, [field = '']) {
        const root = (0,json/* parseJson */.q)(text);
        const object = (0,formats_data/* get */.Jt)(root, field);
        if (object?.kind === 'map')
            return membersOf(text, root, object);
        if (object)
            throw new step_Refusal(`${(0,strings/* code */.aY)(field)} is not an object`);
        return {
            entries: [],
            insert: (...entry) => json_json.open(withField(text, root, field), [field]).insert(...entry),
            remove: () => text
        };
    }
};
/** A member, with the colon spaced as the file has it. */
function memberOf(text, key, value) {
    const colon = /^\s*\{\s*"[^"]*"([ \t]*:[ \t]*)/.exec(text)?.[1] ?? ': ';
    return JSON.stringify(key) + colon + value;
}
function membersOf(text, root, object) {
    const [first] = (0,formats_data/* entriesOf */.Mc)(root);
    const isOneLine = first !== undefined && !text.slice(root.start, root.end).includes('\n');
    const indent = isOneLine ? undefined : (first && indentAt(text, first.start)) || '  ';
    const entries = (0,formats_data/* entriesOf */.Mc)(object).map(({ key, start, end }) => ({
        name: key.startsWith('/') ? undefined : key,
        start,
        end
    }));
    return bracketList(text, object, entries, { indent });
}
function withField(text, root, field) {
    const fields = (0,formats_data/* entriesOf */.Mc)(root).map(({ key }) => key);
    const first = fields.findIndex((key) => key.endsWith('Dependencies'));
    const main = fields.indexOf('dependencies');
    const index = field === 'dependencies' && first >= 0 ? first : main >= 0 ? main + 1 : fields.length;
    return membersOf(text, root, root).insert(index, memberOf(text, field, '{}'), '');
}

;// CONCATENATED MODULE: ./src/fix/section.ts
// Adds and removes entries of a list in any format.




function sectionOf(declaration, format, tree) {
    const { file } = declaration.location;
    const path = format?.pathAt(tree.read(file), declaration.range.start);
    return format && path && { file, format, path };
}
function writtenOf(declaration, project, format, tree) {
    const { file } = declaration.location;
    if (declaration.generated)
        throw new step_Refusal(`${(0,strings/* code */.aY)(file)} is generated`);
    if (!format)
        throw new step_Refusal(`${(0,strings/* code */.aY)(file)} is code, which is never edited`);
    const text = tree.read(file);
    const section = sectionOf(declaration, format, tree);
    const entry = section && format.open(text, section.path).entries.find((one) => holds(one, declaration));
    const isShared = project.declarations.some((other) => entry && other.key !== declaration.key && other.location.file === file && holds(entry, other));
    if (!section || !entry || isShared)
        throw new step_Refusal(`its entry in ${(0,strings/* code */.aY)(file)} cannot be changed on its own`);
    const rest = text.slice(entry.end, lineEnd(text, entry.end));
    const comment = /^[ \t]*,?$/.test(rest.split('#', 1)[0]?.trimEnd() ?? '') ? rest.replace(/^[ \t]*,/, '') : '';
    return { section, text: text.slice(entry.start, entry.end), comment: comment.includes('#') ? comment : '' };
}
const holds = (entry, { range }) => entry.start <= range.start && range.start < entry.end;
/** Removes the first entry that `isMeant`, if there still is one. */
const removal = ({ file, format, path }, isMeant) => ({
    file,
    apply(text) {
        const list = format.open(text, path);
        const entry = list.entries.find((one) => isMeant(text.slice(one.start, one.end), one));
        return entry ? list.remove(entry) : text;
    }
});
const removalOf = (written) => removal(written.section, (text) => text === written.text);
const addition = ({ file, format, path }, name, written, comment = '') => ({
    file,
    apply(text) {
        const list = format.open(text, path);
        // Projects can share a file, and each may lack the same package.
        if (list.entries.some(({ start, end }) => text.slice(start, end) === written))
            return text;
        return list.insert(placeAmong(list.entries, name), written, comment);
    }
});
const ORDERS = [
    (a, b) => (0,collections/* compareText */.n6)(a.toLowerCase(), b.toLowerCase()),
    (a, b) => a.localeCompare(b, 'en'),
    (a, b) => (0,collections/* compareText */.n6)(a.toLowerCase().replace(/[-_.]+/g, '-'), b.toLowerCase().replace(/[-_.]+/g, '-')),
    // Sorted as whole lines, `a-b==1` comes before `a==1`.
    (a, b) => (0,collections/* compareText */.n6)(`${a.toLowerCase()}=`, `${b.toLowerCase()}=`),
    collections/* compareText */.n6
];
/** In order if the list is sorted in any usual way, and otherwise last. */
function placeAmong(entries, name) {
    const names = entries.flatMap((entry) => entry.name ?? []);
    const compare = ORDERS.find((order) => names.every((next, index) => order(names[index - 1] ?? next, next) <= 0));
    const place = compare ? entries.findIndex((entry) => entry.name !== undefined && compare(name, entry.name) < 0) : -1;
    return place < 0 ? entries.length : place;
}
/** The most frequent value; of equals, the first. */
function commonest(values) {
    const counts = new Map();
    for (const value of values)
        counts.set(value, (counts.get(value) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

;// CONCATENATED MODULE: ./src/fix/npm.ts
// The steps that mend a finding in a package.json.






function npmSteps(evidence, { finding, declarations }, tree) {
    const project = evidence.project;
    const { action, scope } = finding.mend;
    const own = declarations.filter((declaration) => project.declarations.includes(declaration));
    const removals = action === 'add' ? [] : own.map((entry) => removalOf(writtenOf(entry, project, json_json, tree)));
    if (action === 'remove')
        return removals;
    const field = scope === 'dev' ? 'devDependencies' : 'dependencies';
    const [moved] = action === 'move' ? own : [];
    const name = moved?.name ?? finding.package;
    if (project.declarations.some(({ key, group }) => key === (0,names/* keyOf */.TN)(name) && group === field))
        return removals;
    const spec = moved?.spec ?? specOf(project, name, field, installedAs(evidence, name, finding.via));
    const written = memberOf(tree.read(project.manifest), name, JSON.stringify(spec));
    // Adding comes first, so that a new field is placed by the fields as they are.
    return [addition({ file: project.manifest, format: json_json, path: [field] }, name, written), ...removals];
}
/** A lock file may hold several versions, and the code has been running with the one that `via` brings in. */
function installedAs(evidence, name, via) {
    const usual = evidence.resolve((0,names/* keyOf */.TN)(name));
    const bringer = via === undefined ? undefined : evidence.resolve((0,names/* keyOf */.TN)(via));
    const below = [...(0,collections/* reachable */.Gq)(bringer ? [bringer] : [], (other) => other.requires())];
    const brought = below.filter(({ key }) => key === (0,names/* keyOf */.TN)(name));
    return brought.some(({ version }) => version === usual?.version) ? usual : (brought[0] ?? usual);
}
function specOf(project, name, field, found) {
    const shared = (0,manager/* sharedSpecOf */.qv)(project, name);
    if (shared !== undefined)
        return shared === 'catalog:' ? shared : (siblingStyleOf(project) ?? shared);
    if (found?.version === undefined || !/^\d+\.\d+\.\d+[\w.+-]*$/.test(found.version)) {
        throw new step_Refusal('no lock file or installed package gives its version');
    }
    if (found.outsideRegistry)
        throw new step_Refusal('it comes from a folder, a repository or an address');
    const range = prefixOf(project, field) + found.version;
    // Declared under its alias alone, it would be another package of the registry.
    return found.aliasOf === undefined ? range : `npm:${found.aliasOf}@${range}`;
}
/** How the workspace's packages refer to each other, where that does not depend on a version. */
function siblingStyleOf({ workspace }) {
    const declarations = [...(workspace?.packages.values() ?? [])].flatMap((member) => member.declarations);
    const specs = declarations.filter(({ key }) => workspace?.packages.has(key)).map(({ spec = '' }) => spec);
    return /^(?:workspace:[*^~]|\*)$/.exec(commonest(specs) ?? '')?.[0];
}
function prefixOf(project, field) {
    const prefixIn = (declarations) => commonest(declarations.flatMap(({ scope, spec = '' }) => scope === 'peer' ? [] : (/^(?:[~^]|>=|)(?=\d)/.exec(spec)?.[0] ?? [])));
    return (prefixIn(project.declarations.filter(({ group }) => group === field)) ??
        prefixIn(project.declarations) ??
        prefixIn(project.parent?.declarations ?? []) ??
        '^');
}

// EXTERNAL MODULE: ./src/formats/toml.ts + 13 modules
var toml = __webpack_require__(16);
// EXTERNAL MODULE: ./src/python/names.ts
var python_names = __webpack_require__(3442);
// EXTERNAL MODULE: ./src/python/manifests/requirement.ts
var requirement = __webpack_require__(1188);
// EXTERNAL MODULE: ./src/python/manifests/requirements-file.ts
var requirements_file = __webpack_require__(9130);
;// CONCATENATED MODULE: ./src/fix/formats/requirements.ts
// pip's requirements files, each of which is one list.




const requirements = {
    pathAt: () => [],
    open(text) {
        const { declarations } = (0,requirements_file/* parseRequirementsFile */.w)(text, 'requirements.txt');
        const entries = declarations.map(({ name, range }) => ({ name, ...range }));
        return {
            entries,
            insert(index, written, comment) {
                if (/^[^#\n]*--(?:hash|require-hashes)\b/m.test(text) && !written.includes('--hash')) {
                    throw new step_Refusal('pip would want a hash for it, as for the other entries');
                }
                if (declarations.some(({ conda }) => conda))
                    throw new step_Refusal('the file lists conda packages');
                const line = written + comment;
                return entries.length === 0 ? appendLine(text, line) : lineAmong(text, entries, index, line);
            },
            remove: (entry) => removeLines(text, entry)
        };
    }
};
function nameInRequirement(written) {
    const line = (0,requirement/* parsePipLine */.bg)(written.trim());
    return line.kind === 'requirement' ? line.requirement.name : undefined;
}

;// CONCATENATED MODULE: ./src/fix/formats/toml.ts
// Arrays of requirements, and tables of packages as Poetry, Pipenv and pixi write them.







const toml_toml = {
    pathAt: (text, offset) => pathTo((0,toml/* parseToml */.M)(text), offset),
    open(text, path) {
        const root = (0,toml/* parseToml */.M)(text);
        const holder = (0,formats_data/* get */.Jt)(root, ...path);
        if (holder?.kind === 'list')
            return arrayOf(text, holder);
        if (holder?.kind === 'scalar')
            throw new step_Refusal(`${(0,strings/* code */.aY)(path.join('.'))} is no list`);
        if (holder || isTablePath(path))
            return tableOf(text, root, path);
        return {
            entries: [],
            insert(...entry) {
                const parent = tableOf(text, root, path.slice(0, -1));
                const made = parent.insert(parent.entries.length, `${keyAsWritten(path.at(-1) ?? '')} = []`, '');
                return toml_toml.open(made, path).insert(...entry);
            },
            remove: () => text
        };
    }
};
/** Whether the list at a path has a key for each package. */
const isTablePath = (path) => (path[0] === 'tool' && path[1] === 'poetry' && path[2] !== 'extras') ||
    (path[0] === 'tool' && path[1] === 'pixi') ||
    /^(?:pypi-dependencies|packages|dev-packages)$/.test(path.at(-1) ?? '');
const keyAsWritten = (key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
/** Tables need not be in one piece, so their ranges do not say what they hold. */
function pathTo(table, offset) {
    const entries = (0,formats_data/* entriesOf */.Mc)(table);
    for (const { key, value } of entries) {
        if ((0,formats_data/* itemsOf */.S3)(value).some((item) => (0,formats_data/* isString */.Kg)(item) && item.start === offset))
            return [key];
        const below = pathTo(value, offset);
        if (below)
            return [key, ...below];
    }
    return entries.some(({ start }) => start === offset) ? [] : undefined;
}
function arrayOf(text, array) {
    const entries = (0,formats_data/* itemsOf */.S3)(array).map((item) => ({
        start: item.start,
        end: item.end,
        name: (0,formats_data/* isString */.Kg)(item) ? nameInRequirement(item.value) : undefined
    }));
    const [, outer = '', inner = ''] = /^([ \t]*)[\w-]+ ?= ?\[\n([ \t]+)["']/m.exec(text) ?? [];
    return bracketList(text, array, entries, { indent: inner.slice(outer.length) || '    ', trailingComma: true });
}
function tableOf(text, root, path) {
    const table = (0,formats_data/* get */.Jt)(root, ...path);
    const entryOf = ({ key, start, end }) => ({ name: key === 'python' ? undefined : key, start, end });
    const all = (0,formats_data/* entriesOf */.Mc)(table).map(entryOf);
    if (table && table !== root && text[table.start] === '{')
        return bracketList(text, table, all, {});
    // A package may have a table of its own, further down. Nothing can be put next to that.
    const pairs = all.filter(({ start }) => text[start] !== '[');
    const hasHeader = table && text[table.start] === '[' && all.every(({ start }) => start !== table.start);
    return {
        entries: all,
        insert(index, written, comment) {
            const line = written + comment;
            if (table && table !== root && !hasHeader && pairs.length > 0) {
                throw new step_Refusal(`${(0,strings/* code */.aY)(path.join('.'))} is written with dotted keys`);
            }
            const before = all.slice(0, index).filter((entry) => pairs.includes(entry)).length;
            if (pairs.length > 0)
                return lineAmong(text, pairs, before, line);
            if (table === root)
                return `${line}\n${text}`;
            if (hasHeader)
                return lineAfter(text, table.start, indentAt(text, table.start) + line);
            return withTable(text, root, path, line);
        },
        remove: (entry) => removeLines(text, entry)
    };
}
/** A new table goes after those of the same tool, and dependency groups after the project's. */
function withTable(text, root, path, line) {
    const block = `[${path.map(keyAsWritten).join('.')}]\n${line}`;
    const kin = path[0] === 'tool' ? (0,formats_data/* get */.Jt)(root, ...path.slice(0, 2)) : (0,formats_data/* get */.Jt)(root, 'project');
    if (!kin || text[kin.start] !== '[')
        return appendBlock(text, block);
    const comments = /(?:\n[ \t]*#.*)*(?=\n\n|\n?$)|/y;
    comments.lastIndex = lineEnd(text, endOf(kin));
    comments.test(text);
    return lineAfter(text, comments.lastIndex, `\n${block}`);
}
const endOf = (data) => [...(0,formats_data/* entriesOf */.Mc)(data).map(({ value }) => value), ...(0,formats_data/* itemsOf */.S3)(data)].reduce((end, child) => Math.max(end, endOf(child)), data.end);

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(7133);
;// CONCATENATED MODULE: ./src/fix/formats/conda.ts
// environment.yml: the list of conda packages, and pip's list within it.





const PIP_LIST = ['dependencies', 'pip'];
const conda = {
    pathAt(text, offset) {
        const { packages, pip } = listsOf(text);
        const holds = (list) => (0,formats_data/* itemsOf */.S3)(list).some((item) => (0,formats_data/* isString */.Kg)(item) && item.start === offset);
        return holds(packages) ? ['dependencies'] : holds(pip) ? PIP_LIST : undefined;
    },
    open(text, path) {
        const { packages, pipItem, pip } = listsOf(text);
        if (!packages)
            throw new step_Refusal('the file has no list of dependencies');
        if (path.length === 1)
            return sequenceOf(text, packages);
        if (pipItem && pip?.kind === 'list')
            return sequenceOf(text, pip);
        return {
            entries: [],
            insert: (_index, written, comment) => withPipList(text, packages, pipItem, written + comment),
            remove: () => text
        };
    }
};
function listsOf(text) {
    const packages = (0,formats_data/* get */.Jt)((0,yaml/* parseYaml */.h)(text), 'dependencies');
    const pipItem = (0,formats_data/* itemsOf */.S3)(packages).find((item) => (0,formats_data/* get */.Jt)(item, 'pip'));
    return { packages, pipItem, pip: (0,formats_data/* get */.Jt)(pipItem, 'pip') };
}
/** The range of a nested list or map takes in the newline after it. */
function entryOf(text, item) {
    const name = (0,formats_data/* isString */.Kg)(item) ? /^(?:.*::)?(\w[\w.-]*)/.exec(item.value)?.[1] : undefined;
    return { name, start: item.start, end: item.start + text.slice(item.start, item.end).trimEnd().length };
}
function sequenceOf(text, list) {
    const entries = (0,formats_data/* itemsOf */.S3)(list).map((item) => entryOf(text, item));
    if (text[list.start] === '[')
        return bracketList(text, list, entries, {});
    return {
        entries,
        insert: (index, written, comment) => lineAmong(text, entries, index, written + comment),
        remove: (entry) => (entries.length > 1 ? removeLines(text, entry) : emptied(text, entry))
    };
}
/** A key with nothing below it is null, which conda takes for no list. */
function emptied(text, entry) {
    const root = (0,yaml/* parseYaml */.h)(text);
    const pairs = [root, ...(0,formats_data/* itemsOf */.S3)((0,formats_data/* get */.Jt)(root, 'dependencies'))].flatMap(formats_data/* entriesOf */.Mc);
    const key = pairs.findLast(({ start, end }) => start < entry.start && entry.start < end);
    const colon = text.indexOf(':', key?.start) + 1;
    return splice(removeLines(text, entry), colon, colon, ' []');
}
function withPipList(text, packages, pipItem, written) {
    const last = (0,formats_data/* itemsOf */.S3)(packages).at(-1);
    if (!last || text[packages.start] === '[')
        throw new step_Refusal('its dependencies are not written one a line');
    const dash = leadOf(text, (pipItem ?? last).start);
    const item = `${' '.repeat(dash.length)}- ${written}`;
    if (pipItem)
        return lineAfter(text, pipItem.start, item);
    // conda warns of a pip list in an environment that does not ask for pip.
    const hasPip = (0,formats_data/* textsOf */.CB)(packages).some((name) => /^(?:.*::)?pip(?![\w.-])/.test(name));
    return lineAfter(text, entryOf(text, last).end, `${hasPip ? '' : `${dash}pip\n`}${dash}pip:\n${item}`);
}

;// CONCATENATED MODULE: ./src/fix/formats/script.ts
// Inline script metadata (PEP 723): TOML behind comment signs.



const script = {
    pathAt(text, offset) {
        const { start, content } = blockOf(text);
        return toml_toml.pathAt(content, offset - start);
    },
    open(text, path) {
        const { start, content } = blockOf(text);
        const list = toml_toml.open(content, path);
        const entries = list.entries.map((entry) => ({ ...entry, start: entry.start + start, end: entry.end + start }));
        const commented = (edited) => {
            const lines = edited.split('\n').slice(0, -1);
            // Where the block had no line to take the margin from, the new ones have none.
            const margin = (line) => (line.startsWith(' ') ? `#${line.slice(1)}` : `# ${line}`);
            return splice(text, start, start + content.length, lines.map((line) => `${margin(line)}\n`).join(''));
        };
        return {
            entries,
            insert: (...entry) => commented(list.insert(...entry)),
            remove(entry) {
                const inner = list.entries[entries.indexOf(entry)];
                return inner ? commented(list.remove(inner)) : text;
            }
        };
    }
};
/** With a blank for each line's `#`, so that offsets carry over. */
function blockOf(text) {
    const opening = /^# \/\/\/ script[ \t]*\n/m.exec(text);
    const start = opening ? opening.index + opening[0].length : text.length;
    const length = text.slice(start).search(/^# \/\/\/[ \t]*$/m);
    if (length < 0)
        throw new step_Refusal('its script metadata has no end');
    return { start, content: text.slice(start, start + length).replace(/^#/gm, ' ') };
}

;// CONCATENATED MODULE: ./src/fix/python/pins.ts
// Version constraints: in the style of a list, and from Poetry's notation to the standard one.


/** A constraint with its versions blanked: `==_`, `(>=_,<_)`. Nothing when it sets no example. */
function shapeOf(spec = '') {
    const shape = spec.replace(/\d[\w.*+!-]*/g, '_');
    if (shape === '' || shape === '*')
        return '';
    return /^\(?(?:(?:==|>=|~=|\^|~)? ?_|>= ?_, ?< ?_)\)?$/.test(shape) ? shape : undefined;
}
/** The constraint that most of the examples would have for this version. Empty for none. */
function pinLike(examples, usual, version) {
    // A local version, such as 2.1.0+cpu, is not on the index.
    const release = /^\d[\w.!-]*/.exec(version ?? '')?.[0];
    if (release === undefined)
        return '';
    const shapes = examples.flatMap((spec) => shapeOf(spec) ?? []);
    // In a tie, a pin wins over the bare name.
    const shape = commonest([...shapes.filter(Boolean), ...shapes.filter((other) => other === '')]) ?? usual;
    // `~=` takes two numbers at least.
    const lowest = shape.includes('~=') && !release.includes('.') ? `${release}.0` : release;
    return shape.replace('_', lowest).replace('_', ceilingOf(release, '^'));
}
/** The first version that Poetry's `^` or `~` leaves out. */
function ceilingOf(version, operator) {
    const numbers = (/^[\d.]*\d/.exec(version)?.[0] ?? '0').split('.').map(Number);
    const firstAboveZero = numbers.findIndex((number) => number > 0);
    const wanted = operator === '~' ? 1 : firstAboveZero < 0 ? Infinity : firstAboveZero;
    const raised = Math.min(wanted, numbers.length - 1);
    return [...numbers.slice(0, raised), (numbers[raised] ?? 0) + 1].join('.');
}
/** As PEP 440 writes it. */
function standardSpecOf(spec = '') {
    if (spec.includes('|'))
        throw new step_Refusal('its version constraint has no standard form');
    const clauses = spec.replace(/[()]/g, '').match(/[<>=!~^]*\s*[^\s,<>=!~^][^\s,]*/g) ?? [];
    return clauses
        .map((clause) => clause.replace(/\s/g, ''))
        .filter((clause) => clause !== '*')
        .map((clause) => {
        const [, operator, version] = /^([~^])(\d.*)/.exec(clause) ?? [];
        if (operator && version)
            return `>=${version},<${ceilingOf(version, operator)}`;
        return clause.replace(/^=?(?=\d)/, '==');
    })
        .join(',');
}

;// CONCATENATED MODULE: ./src/fix/python/entries.ts







function dialectOf({ format, path }) {
    if (format === toml_toml)
        return isTablePath(path) ? 'table' : 'string';
    return format === script ? 'string' : 'line';
}
/** `kin` are the project's other declarations, and `text` is that of the target's file. */
function newEntry(target, text, { name, version }, kin) {
    const dialect = dialectOf(target);
    const isPoetry = dialect === 'table' && target.path[1] === 'poetry';
    const examples = (target.declarations.length > 0 ? target.declarations : kin).filter((other) => other.path === undefined && !other.remote && !other.conda && other.scope !== 'build');
    const specs = examples.map(({ spec }) => spec).filter((spec) => isPoetry || !/^(?:\^|~(?!=)|\d)/.test(spec ?? ''));
    const isPackage = dialect === 'string' || target.path.length > 0;
    const spec = pinLike(specs, isPoetry ? '^_' : isPackage ? '>=_' : '==_', version);
    return write({ name, spec }, target, text);
}
function movedEntry(target, text, declaration, from) {
    const [before, after] = [dialectOf(from.section), dialectOf(target)];
    const isPlain = declaration.path === undefined && !declaration.remote && !declaration.conda;
    const isSameKind = from.section.format === target.format && before === after && !declaration.conda;
    const isOptional = before === 'table' && declaration.section === 'extra';
    const isOwnTable = before === 'table' && from.text.startsWith('[');
    // A path leads from its file, and in one project only two requirements files can lie in different folders.
    const keepsItsPath = declaration.path === undefined || (0,paths/* folderOf */.yS)(from.section.file) === (0,paths/* folderOf */.yS)(target.file);
    if (isSameKind && !isOptional && !isOwnTable && keepsItsPath)
        return from.text;
    // Only what `write` can say again may be there.
    const keys = before === 'table' ? (from.text.match(/(?<![\w-])[\w-]+(?=\s*=\s*["'[{tf])/g) ?? []).slice(isOwnTable ? 0 : 1) : [];
    const isSimple = keys.every((key) => /^(?:version|extras|markers|optional)$/.test(key)) && !/=\s*\[\s*\{|\s--?\w/.test(from.text);
    if (!isPlain || !isSimple)
        throw new step_Refusal('its entry cannot be written the same way in the other list');
    const spec = before === 'table' && after !== 'table' ? standardSpecOf(declaration.spec) : declaration.spec;
    return write({ ...declaration, extras: [...(declaration.extras ?? [])], spec }, target, text);
}
function write({ name, spec = '', extras = [], marker }, target, text) {
    const examples = target.declarations.map(({ range }) => text.slice(range.start, range.end));
    const usual = commonest((examples.join('\n') || text).match(/(?<=^|= ?|\[)["']/gm) ?? []) ?? '"';
    const quoted = (value) => usual + value.replaceAll(usual, usual === '"' ? "'" : '"') + usual;
    if (dialectOf(target) === 'table') {
        const version = quoted(spec.replace(/[()]/g, '') || '*');
        const more = [
            ...(extras.length > 0 ? [`extras = [${extras.map(quoted).join(', ')}]`] : []),
            ...(marker === undefined ? [] : [`markers = ${quoted(marker)}`])
        ];
        return `${keyAsWritten(name)} = ${more.length > 0 ? `{ version = ${version}, ${more.join(', ')} }` : version}`;
    }
    const gap = commonest(examples.flatMap((example) => /[\w\]]( ?)[(<>=~]/.exec(example)?.[1] ?? []));
    const line = [
        name,
        extras.length > 0 ? `[${extras.join(',')}]` : '',
        spec && (gap ?? (/^\(|^[<>=~]+ /.test(spec) ? ' ' : '')) + spec,
        marker === undefined ? '' : `; ${marker}`
    ].join('');
    const needsQuotes = dialectOf(target) === 'string' || (target.format === conda && /^["']/.test(examples[0] ?? ''));
    return needsQuotes ? quoted(line) : line;
}

// EXTERNAL MODULE: ./src/layout.ts
var layout = __webpack_require__(5005);
;// CONCATENATED MODULE: ./src/fix/python/origin.ts




/** The repository builds the package, or takes it from an address. On the index anyone may have registered its name. */
const isOffIndex = (project, key, tree) => hasSource(project, key) || tree.files.some((file) => isManifest(file) && keyIn(file, tree) === key);
const hasSource = ({ declarations, parent }, key) => declarations.some((other) => other.key === key && (other.path !== undefined || other.remote)) ||
    (parent !== undefined && hasSource(parent, key));
const isManifest = (file) => /(?:^|\/)(?:pyproject\.toml|setup\.(?:cfg|py))$/i.test(file.slice(-15)) && (0,layout/* roleOfFolder */.SI)((0,paths/* folderOf */.yS)(file)) === 'shipped';
/** The first `name =` is enough here: a wrong match only leaves a finding to the user. */
const ownKey = (text) => (0,python_names/* keyOf */.T)(/(?:^|\()[ \t]*name[ \t]*=[ \t]*["']?([\w.-]+)/m.exec(text)?.[1] ?? '');
function keyIn(file, tree) {
    try {
        return tree.parsed(file, ownKey);
    }
    catch (error) {
        if (error instanceof errors/* FileError */.f6)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/formats/ini.ts
var ini = __webpack_require__(2378);
;// CONCATENATED MODULE: ./src/fix/formats/ini.ts
// The options of setup.cfg and tox.ini that hold one requirement a line.






const spelled = (option) => option.toLowerCase().replaceAll('-', '_');
const ini_ini = {
    pathAt(text, offset) {
        const holds = ({ start, end }) => start <= offset && offset < end;
        const section = (0,ini/* parseIni */.A)(text).entries.find(holds);
        const option = (0,formats_data/* entriesOf */.Mc)(section?.value).find(holds);
        return section && option && [section.key, option.key];
    },
    open(text, [name = '', key = '']) {
        const section = (0,formats_data/* get */.Jt)((0,ini/* parseIni */.A)(text), name);
        const option = (0,formats_data/* entriesOf */.Mc)(section).findLast((entry) => spelled(entry.key) === spelled(key));
        const entries = (0,formats_data/* stringsOf */.iw)(option?.value).map(({ value, start }) => {
            const written = (value.split(/\s#/, 1)[0] ?? '').trimEnd();
            return { name: nameInRequirement(written), start, end: start + written.length };
        });
        const isBesideKey = (offset) => leadOf(text, offset).trim() !== '';
        const indent = /\n([ \t]+)\S/.exec(text)?.[1] ?? '    ';
        return {
            entries,
            insert(index, written, comment) {
                const line = written + comment;
                if (!section)
                    return appendBlock(text, `[${name}]\n${key} =\n${indent}${line}`);
                if (!option)
                    return lineAfter(text, section.end, `${key} =\n${indent}${line}`);
                const below = entries.filter(({ start }) => !isBesideKey(start));
                const beside = entries.length - below.length;
                if (below.length > 0)
                    return lineAmong(text, below, Math.max(0, index - beside), line);
                // On one line a semicolon separates entries. With a second line it would start a marker.
                if (/^file:|;/.test(text.slice(option.value.start, option.end))) {
                    throw new step_Refusal(`${(0,strings/* code */.aY)(key)} is not written one requirement a line`);
                }
                return lineAfter(text, option.start, indentAt(text, option.start) + indent + line);
            },
            remove(entry) {
                if (!isBesideKey(entry.start))
                    return removeLines(text, entry);
                const lead = leadOf(text, entry.start);
                return splice(text, entry.start - (lead.length - lead.trimEnd().length), lineEnd(text, entry.end));
            }
        };
    }
};

;// CONCATENATED MODULE: ./src/fix/python/sections.ts
// Where in a Python project's files a declaration belongs.











/** Nothing for setup.py and noxfile.py. */
function formatOf(project, file) {
    const extension = (0,paths/* extensionOf */.je)(file);
    if (file === project.id)
        return script;
    if (extension === 'toml' || (0,paths/* nameOf */.Vb)(file).toLowerCase() === 'pipfile')
        return toml_toml;
    if (extension === 'cfg' || extension === 'ini')
        return ini_ini;
    if (extension === 'yml' || extension === 'yaml')
        return conda;
    return extension === 'py' ? undefined : requirements;
}
function runtimeTarget(project, tree) {
    const runtime = project.declarations.filter(({ scope }) => scope === 'runtime');
    const inManifest = runtime.filter(({ location }) => location.file === project.manifest);
    // Declared in another list alone, the package would still be lacking for those who install by the manifest.
    const candidates = inManifest.length > 0 ? inManifest : runtime;
    if (candidates.length > 0 && candidates.every(({ generated }) => generated)) {
        throw new step_Refusal(`${(0,strings/* code */.aY)(candidates[0]?.location.file ?? '')} is generated`);
    }
    return targetsOf(project, candidates, tree)[0] ?? emptyTarget(project, 'runtime', tree);
}
function devTarget(project, uses, tree) {
    const dev = project.declarations.filter(({ scope }) => scope === 'dev');
    const targets = targetsOf(project, dev, tree).filter(({ declarations: [first], path }) => first?.section !== 'environment' || path.includes('envs'));
    const labelOf = ({ declarations: [first], file }) => first?.group ?? (0,paths/* relativeTo */.Mf)(project.folder, file).replace(/\.\w+$/, '');
    const folders = uses.map(({ location }) => (0,paths/* relativeTo */.Mf)(project.folder, location.file));
    const areAllIn = (pattern) => folders.length > 0 && folders.every((path) => pattern.test(path));
    const preferred = [
        ...(areAllIn(/(?:^|\/)doc(?:s|umentation)?\//) ? ['docs?|documentation'] : []),
        ...(areAllIn(/test/) ? ['tests?|testing'] : []),
        'dev|devel|develop|development|local|default',
        'tests?|testing'
    ].map((names) => new RegExp(`(?<![a-z])(?:${names})(?![a-z])`, 'i'));
    const named = preferred.flatMap((pattern) => targets.filter((target) => pattern.test(labelOf(target))).sort((a, b) => labelOf(a).length - labelOf(b).length));
    return named[0] ?? emptyTarget(project, 'dev', tree);
}
/** The lists that hold these declarations and can take another, fullest first. */
function targetsOf(project, declarations, tree) {
    const byGroup = new Map();
    for (const declaration of declarations) {
        const { location, group, section: kind, generated } = declaration;
        if (generated || declaration.conda)
            continue;
        const id = [location.file, kind, group].join('\0');
        const section = byGroup.get(id) ?? sectionOf(declaration, formatOf(project, location.file), tree);
        if (!section || section.path.includes('target'))
            continue;
        // Poetry's optional packages stand in its main table, whatever their extra is for.
        if (kind === 'extra' && section.path[1] === 'poetry')
            continue;
        byGroup.set(id, { ...section, declarations: [...(byGroup.get(id)?.declarations ?? []), declaration] });
    }
    return [...byGroup.values()].sort((a, b) => b.declarations.length - a.declarations.length);
}
function emptyTarget(project, scope, tree) {
    const file = project.manifest;
    const format = formatOf(project, file);
    const at = (path, other = file) => ({
        file: other,
        format: format ?? requirements,
        path,
        declarations: []
    });
    if (!format)
        throw new step_Refusal(`${(0,strings/* code */.aY)(file)} is code, which is never edited`);
    if (format === script)
        return at(['dependencies']);
    if (format === toml_toml)
        return at(tomlPathOf(project, scope, tree.read(file)));
    if (format === ini_ini)
        return at(scope === 'dev' ? ['options.extras_require', 'dev'] : ['options', 'install_requires']);
    if (format === requirements)
        return at([], scope === 'dev' ? devFileBeside(file) : file);
    if (scope === 'dev')
        throw new step_Refusal(`${(0,strings/* code */.aY)(file)} has no place for development packages`);
    return at(PIP_LIST);
}
function devFileBeside(file) {
    const folder = (0,paths/* folderOf */.yS)(file);
    const name = (0,paths/* nameOf */.Vb)(folder).toLowerCase() === 'requirements' ? 'dev' : 'requirements-dev';
    return (0,paths/* childOf */.GG)(folder, `${name}.${(0,paths/* extensionOf */.je)(file) === 'in' ? 'in' : 'txt'}`);
}
/** The places that a dialect may already have, empty, in the order in which they are preferred. */
const DEV_PATHS = [
    ['dependency-groups', 'dev'],
    ['tool', 'poetry', 'group', 'dev', 'dependencies'],
    ['tool', 'poetry', 'dev-dependencies'],
    ['tool', 'pdm', 'dev-dependencies', 'dev'],
    ['tool', 'uv', 'dev-dependencies'],
    ['tool', 'rye', 'dev-dependencies'],
    ['project', 'optional-dependencies', 'dev']
];
function tomlPathOf({ manifest, manager }, scope, text) {
    const data = (0,toml/* parseToml */.M)(text);
    const name = (0,paths/* nameOf */.Vb)(manifest).toLowerCase();
    if (name === 'pipfile')
        return [scope === 'dev' ? 'dev-packages' : 'packages'];
    if (name === 'pixi.toml')
        return scope === 'dev' ? ['feature', 'dev', 'pypi-dependencies'] : ['pypi-dependencies'];
    const flit = (0,formats_data/* get */.Jt)(data, 'tool', 'flit', 'metadata') && ['tool', 'flit', 'metadata'];
    if (scope === 'dev') {
        const usual = manager === 'poetry' ? ['tool', 'poetry', 'group', 'dev', 'dependencies'] : ['dependency-groups', 'dev'];
        return DEV_PATHS.find((path) => (0,formats_data/* get */.Jt)(data, ...path)) ?? (flit ? [...flit, 'requires-extra', 'dev'] : usual);
    }
    const isDynamic = (0,formats_data/* textsOf */.CB)((0,formats_data/* get */.Jt)(data, 'project', 'dynamic')).includes('dependencies');
    if ((0,formats_data/* get */.Jt)(data, 'project', 'dependencies'))
        return ['project', 'dependencies'];
    if ((0,formats_data/* get */.Jt)(data, 'tool', 'poetry', 'dependencies') ??
        ((0,formats_data/* get */.Jt)(data, 'tool', 'poetry') && (isDynamic || !(0,formats_data/* get */.Jt)(data, 'project')))) {
        return ['tool', 'poetry', 'dependencies'];
    }
    if (flit)
        return [...flit, 'requires'];
    if (isDynamic)
        throw new step_Refusal(`${(0,strings/* code */.aY)(manifest)} leaves its dependencies to the build`);
    if ((0,formats_data/* get */.Jt)(data, 'project', 'name'))
        return ['project', 'dependencies'];
    if ((0,formats_data/* get */.Jt)(data, 'tool', 'pixi'))
        return ['tool', 'pixi', 'pypi-dependencies'];
    throw new step_Refusal(`${(0,strings/* code */.aY)(manifest)} has no list of runtime dependencies`);
}

;// CONCATENATED MODULE: ./src/fix/python/index.ts
// The steps that mend a finding in a Python project.









function pythonSteps(evidence, { finding, declarations, uses }, tree) {
    const project = evidence.project;
    const { action, scope } = finding.mend;
    const written = (declaration) => writtenOf(declaration, project, formatOf(project, declaration.location.file), tree);
    const removalsOf = (declaration) => {
        const entry = written(declaration);
        return [removalOf(entry), ...poetryRemovals(declaration, entry, tree)];
    };
    const own = project.declarations.filter((declaration) => declarations.includes(declaration));
    if (action === 'remove')
        return own.flatMap(removalsOf);
    const leaving = action === 'move' ? own.filter((declaration) => !standsAlone(declaration)) : [];
    const removals = leaving.flatMap(removalsOf);
    const key = leaving[0]?.key ?? (0,python_names/* keyOf */.T)(finding.package);
    const target = scope === 'dev' ? devTarget(project, uses, tree) : runtimeTarget(project, tree);
    if (target.declarations.some((declaration) => declaration.key === key))
        return removals;
    const text = tree.files.includes(target.file) ? tree.read(target.file) : '';
    const [first] = leaving;
    if (!first) {
        const version = evidence.resolve(key)?.version;
        if (isOffIndex(project, key, tree))
            throw new step_Refusal('by its name alone it would be fetched from the index');
        return [
            addition(target, finding.package, newEntry(target, text, { name: finding.package, version }, project.declarations))
        ];
    }
    // One package can have an entry for each platform, and all of them move.
    const source = written(first).section;
    const additions = leaving
        .map((declaration) => ({ declaration, from: written(declaration) }))
        .filter(({ from }) => from.section.file === source.file && from.section.path.join() === source.path.join())
        .map(({ declaration, from }) => addition(target, declaration.name, movedEntry(target, text, declaration, from), from.comment));
    return [...removals, ...additions];
}
/** An environment of tox, nox or Hatch, or the list for the docs, may be installed without the project. */
const standsAlone = ({ scope, section, location }) => scope === 'dev' && (section === 'environment' || /(?:^|\/)docs?\//.test(location.file));
/** Poetry refuses an extra that names an undeclared package, and takes its own entry for one in [project] as another. */
function poetryRemovals({ key, scope, section: kind }, { section }, tree) {
    const poetry = section.format === toml_toml ? (0,formats_data/* get */.Jt)((0,toml/* parseToml */.M)(tree.read(section.file)), 'tool', 'poetry') : undefined;
    if (!poetry || (scope === 'dev' && kind !== 'extra'))
        return [];
    const isMeant = (_text, entry) => (0,python_names/* keyOf */.T)(entry.name ?? '') === key;
    const extras = (0,formats_data/* entriesOf */.Mc)((0,formats_data/* get */.Jt)(poetry, 'extras')).map((extra) => ['extras', extra.key]);
    return [...extras, ...(section.path.join('.') === 'project.dependencies' ? [['dependencies']] : [])].map((path) => removal({ ...section, path: ['tool', 'poetry', ...path] }, isMeant));
}

;// CONCATENATED MODULE: ./src/fix/plan.ts
// From a finding to the change that mends it, for `realdeps fix` and for suggestions in a review.






/** Throws a `Refusal`. */
function stepsFor({ evidence }, verdict, tree) {
    const { finding, uses } = verdict;
    if (finding.doubt !== undefined)
        throw new step_Refusal(`it is a guess: ${finding.doubt}`);
    if (finding.mend.action === 'add' && finding.via === undefined && uses[0]?.nameUnknown) {
        throw new step_Refusal('the name of its package is not known');
    }
    const steps = (finding.ecosystem === 'npm' ? npmSteps : pythonSteps)(evidence, verdict, tree);
    if (steps.length === 0)
        throw new step_Refusal('its declaration belongs to another project');
    return steps;
}
/** The text after a step. Each step parses what it is given, so doing it twice proves that the result parses. */
function applyStep(step, text) {
    try {
        const result = step.apply(text);
        step.apply(result);
        return result;
    }
    catch (error) {
        if (error instanceof errors/* FileError */.f6)
            throw new step_Refusal(`${(0,strings/* code */.aY)(step.file)} would not parse: ${error.message}`);
        throw error;
    }
}
/** Each replaces whole lines. None when there is no safe edit, or when it takes a new file. */
function editsFor(audit, verdict, tree) {
    const texts = new Map();
    try {
        for (const step of stepsFor(audit, verdict, tree)) {
            texts.set(step.file, applyStep(step, texts.get(step.file) ?? tree.read(step.file)));
        }
    }
    catch (error) {
        if (error instanceof Refusal || error instanceof FileError)
            return [];
        throw error;
    }
    return [...texts].flatMap(([file, text]) => editsBetween(file, tree.read(file), text));
}
/** With their ends. */
const linesOf = (text) => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
function editsBetween(file, before, after) {
    const edits = [];
    let offset = 0;
    for (const { added, removed, value } of diffArrays(linesOf(before), linesOf(after))) {
        const text = value.join('');
        const end = added ? offset : offset + text.length;
        const last = edits.at(-1);
        if (added && last?.end === offset)
            last.text += text;
        else if (added || removed)
            edits.push({ file, start: offset, end, text: added ? text : '' });
        offset = end;
    }
    return edits;
}

;// CONCATENATED MODULE: ./src/fix/encode.ts
// Puts edited text back into the bytes of its file: the same encoding, byte order mark and line ends.





/** `edited` has LF line ends. Lines that did not change keep their bytes. */
function encodeLike(original, edited) {
    const decoded = (0,decode/* decode */.D4)(original);
    if (!encode(decoded).equals(original))
        throw new step_Refusal(`its encoding, ${decoded.encoding}, cannot be written`);
    const text = withLineEnds(decoded.text, edited);
    const bytes = encode({ ...decoded, text });
    if ((0,decode/* decode */.D4)(bytes).text !== text)
        throw new step_Refusal(`the entry cannot be written in ${decoded.encoding}`);
    return bytes;
}
function withLineEnds(original, edited) {
    if (!original.includes('\r'))
        return edited;
    const lines = linesOf(original);
    const usual = commonest(original.match(/\r\n?|\n/g) ?? []) ?? '\n';
    let next = 0;
    return (0,array/* diffArrays */.E)(lines.map((line) => line.replace(/\r\n?/, '\n')), linesOf(edited))
        .flatMap(({ added, removed, value }) => {
        if (added)
            return value.map((line) => line.replace('\n', usual));
        next += value.length;
        return removed ? [] : lines.slice(next - value.length, next);
    })
        .join('');
}
function encode({ text, encoding, byteOrderMark }) {
    const whole = byteOrderMark ? `\uFEFF${text}` : text;
    if (encoding === 'utf-8')
        return Buffer.from(whole);
    if (encoding === 'utf-16le')
        return Buffer.from(whole, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(whole, 'utf16le').swap16();
    // Node has no encoder for code pages, but a table of single bytes can be read off the decoder.
    const decoder = new TextDecoder(encoding);
    const bytes = new Map(Array.from({ length: 256 }, (_, byte) => [decoder.decode(Uint8Array.of(byte)), byte]));
    return Buffer.from(Array.from(whole, (character) => bytes.get(character) ?? 0));
}

;// CONCATENATED MODULE: ./src/fix/index.ts
// Works out what `realdeps fix` changes. A mend is kept only if analysing the edited tree shows that its finding is
// gone and that nothing else has come up. One mend can settle a doubt about another, so this goes on in rounds.








const idOf = ({ rule, ecosystem, package: name, project }) => [rule, ecosystem, name, project].join('\0');
const problemIdOf = ({ file, message }) => `${file}\0${message}`;
/** A package is added before the one that brought it in goes. */
const ORDER = ['add', 'move', 'remove'];
async function planFixes(tree, disk, options, warnings) {
    return new Fixer(tree, disk, options, { bytes: new Map(), tree, analysis: await (0,analyze/* analyze */.n)(tree, options) }).run(warnings);
}
class Fixer {
    tree;
    disk;
    options;
    state;
    mended = [];
    left = [];
    constructor(tree, disk, options, state) {
        this.tree = tree;
        this.disk = disk;
        this.options = options;
        this.state = state;
    }
    async run(warnings) {
        for (let done = -1; done < this.mended.length;) {
            done = this.mended.length;
            this.left = [];
            await this.attempt(this.candidates(warnings));
        }
        const changes = [...this.state.bytes].map(([file, after]) => ({ file, before: this.disk.bytesOf(file), after }));
        return {
            changes: changes.filter(({ before, after }) => !before?.equals(after)),
            mended: this.mended.map(({ finding, steps }) => ({
                finding,
                files: [...new Set(steps.map(({ file }) => file))]
            })),
            left: this.left,
            commands: [...new Set(this.mended.flatMap(({ audit }) => audit.evidence.lockCommand() ?? []))],
            analysis: this.state.analysis
        };
    }
    candidates(warnings) {
        const { audits, report } = this.state.analysis;
        const reported = new Map(report.findings.map((finding) => [idOf(finding), finding]));
        const planned = (audit, verdict) => {
            const finding = reported.get(idOf(verdict.finding));
            if (!finding || (finding.level !== 'error' && !warnings))
                return [];
            try {
                return [{ audit, finding, steps: stepsFor(audit, verdict, this.state.tree) }];
            }
            catch (error) {
                this.leave(finding, error);
                return [];
            }
        };
        return audits
            .flatMap((audit) => audit.verdicts.flatMap((verdict) => planned(audit, verdict)))
            .sort((a, b) => ORDER.indexOf(a.finding.mend.action) - ORDER.indexOf(b.finding.mend.action));
    }
    /** Nearly always all go through at once. If not, halving finds those that do not in few analyses. */
    async attempt(candidates) {
        const [first] = candidates;
        if (!first)
            return;
        try {
            const next = await this.stateAfter(candidates);
            refuseHarm(candidates, this.state.analysis, next.analysis);
            this.state = next;
            this.mended.push(...candidates);
        }
        catch (error) {
            if (candidates.length > 1 && error instanceof step_Refusal) {
                await this.attempt(candidates.slice(0, candidates.length >> 1));
                await this.attempt(candidates.slice(candidates.length >> 1));
            }
            else
                this.leave(first.finding, error);
        }
    }
    leave(finding, error) {
        if (!(error instanceof step_Refusal || error instanceof errors/* FileError */.f6))
            throw error;
        this.left.push({ finding, reason: error.message });
    }
    async stateAfter(candidates) {
        const bytes = new Map(this.state.bytes);
        const current = (file) => bytes.get(file) ?? this.disk.bytesOf(file) ?? Buffer.alloc(0);
        const texts = new Map();
        for (const step of candidates.flatMap(({ steps }) => steps)) {
            const file = this.writable(step.file);
            texts.set(file, applyStep(step, texts.get(file) ?? (0,decode/* textOf */.b6)(current(file))));
        }
        for (const [file, text] of texts)
            bytes.set(file, encodeLike(current(file), text));
        const changes = new Map(bytes);
        for (const name of this.manifests()) {
            const linked = bytes.get(this.disk.targetOf(name) ?? '');
            if (linked)
                changes.set(name, linked);
        }
        const tree = (0,overlay/* overlayTree */.t)(this.tree, changes);
        return { bytes, tree, analysis: await (0,analyze/* analyze */.n)(tree, this.options) };
    }
    writable(name) {
        const file = this.disk.targetOf(name);
        if (file === undefined)
            throw new step_Refusal(`${(0,strings/* code */.aY)(name)} is a link that leads out of the folder`);
        const isHidden = !this.tree.files.includes(name) && (this.tree.ignores(name) || this.disk.bytesOf(file));
        if (isHidden)
            throw new step_Refusal(`it belongs in ${(0,strings/* code */.aY)(name)}, which git ignores`);
        return file;
    }
    /** Any of them may be a link to a changed file. */
    manifests() {
        const projects = this.state.analysis.audits.map(({ evidence }) => evidence.project);
        return new Set(projects.flatMap(({ manifest, declarations }) => [manifest, ...declarations.map(({ location }) => location.file)]));
    }
}
function refuseHarm(candidates, { report: before }, { report: after }) {
    const knownProblems = new Set(before.problems.map(problemIdOf));
    const problem = after.problems.find((other) => !knownProblems.has(problemIdOf(other)));
    if (problem)
        throw new step_Refusal(`afterwards ${(0,strings/* code */.aY)(problem.file)} could not be read: ${problem.message}`);
    if (after.projects.length !== before.projects.length)
        throw new step_Refusal('the edit would change what is a project');
    const known = new Map(before.findings.map((finding) => [idOf(finding), finding]));
    const meant = new Set(candidates.map(({ finding }) => idOf(finding)));
    for (const finding of after.findings) {
        const earlier = known.get(idOf(finding));
        if (meant.has(idOf(finding)))
            throw new step_Refusal('the edit would not settle it');
        if (!earlier)
            throw new step_Refusal(`afterwards ${finding.summary}`);
        if (earlier.via !== undefined && finding.via === undefined) {
            throw new step_Refusal(`it brings in ${(0,strings/* code */.aY)(finding.package)}, which is used and has to be declared first`);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(5725);
;// CONCATENATED MODULE: ./src/fix/render.ts
// What `realdeps fix` prints.



/** With the file's own line ends and byte order mark, so that `git apply` takes it in the scanned folder. */
function renderDiff({ file, before, after }) {
    const textOf = (bytes) => {
        const { text, encoding, byteOrderMark } = (0,decode/* decode */.D4)(bytes);
        return byteOrderMark && encoding === 'utf-8' ? `\uFEFF${text}` : text;
    };
    const [oldName, oldText] = before ? [`a/${file}`, textOf(before)] : ['/dev/null', ''];
    const options = { context: 3, headerOptions: create/* FILE_HEADERS_ONLY */.jr };
    return (0,create/* createTwoFilesPatch */.ss)(oldName, `b/${file}`, oldText, textOf(after), undefined, undefined, options);
}
const VERBS = {
    add: ['Added', 'Would add'],
    move: ['Moved', 'Would move'],
    remove: ['Removed', 'Would remove']
};
function renderOutcome(outcome, { dryRun, prefix }) {
    const { mended, left, commands, changes, analysis } = outcome;
    const subjectOf = ({ package: name, rule }) => `${(0,strings/* code */.aY)(name)} (${rule})`;
    const done = mended.map(({ finding, files }) => {
        const { action, scope } = finding.mend;
        const list = scope === undefined ? '' : ` to the ${scope} dependencies`;
        return `${files.map((file) => prefix + file).join(', ')}: ${VERBS[action][dryRun ? 1 : 0]} ${subjectOf(finding)}${list}`;
    });
    const undone = left.flatMap(({ finding, reason }) => [
        `${prefix}${finding.manifest}: Left ${subjectOf(finding)}, because ${reason}`,
        ...(finding.mend.command === undefined || finding.doubt !== undefined ? [] : [`  run: ${finding.mend.command}`])
    ]);
    const refreshing = commands.map((command) => `Refresh the lock file: ${command}`);
    const hasCommands = refreshing.length > 0 || undone.length > left.length;
    const untried = analysis.report.findings.length - left.length;
    const total = [
        mended.length === 0
            ? 'Nothing was changed.'
            : `${dryRun ? 'Would mend' : 'Mended'} ${(0,strings/* count */.U9)(mended.length, 'finding')} in ${(0,strings/* count */.U9)(changes.length, 'file')}.`,
        ...(left.length > 0 ? [`Left ${(0,strings/* count */.U9)(left.length, 'finding')}.`] : []),
        ...(untried > 0 ? [`Add --warnings to take on ${(0,strings/* count */.U9)(untried, 'warning')} too.`] : []),
        ...(hasCommands && prefix !== '' ? [`Run the commands in ${prefix}.`] : [])
    ].join(' ');
    return [done, undone, refreshing, [total]]
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.map(strings/* logSafe */.sN).join('\n'))
        .join('\n\n');
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/tree/disk.ts + 1 modules
var tree_disk = __webpack_require__(8844);
// EXTERNAL MODULE: ./src/verdict.ts
var verdict = __webpack_require__(3138);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var check = __webpack_require__(1983);
// EXTERNAL MODULE: ./src/cli/command.ts + 2 modules
var command = __webpack_require__(66);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/fix.ts










const fix_command = {
    name: 'fix',
    usage: '[DIR]',
    summary: 'Add, remove and move declarations to mend the errors',
    flags: {
        warnings: { help: 'Mend warnings too, except for guesses' },
        'dry-run': { help: 'Print the diff and change nothing' },
        'fail-on': { ...command/* FAIL_ON_FLAG */.EK, help: 'The lowest level that fails if it is left (default: error)' },
        ...command/* ANALYSIS_FLAGS */.nm
    },
    maxArguments: 1,
    async run({ flags, positionals: [folder = '.'] }) {
        const options = (0,command/* optionsOf */.cz)(flags);
        const dryRun = flags.has('dry-run');
        const disk = new Disk(folder);
        const outcome = await (0,terminal/* withProgress */.E)((0,tree_disk/* openDiskTree */.M)(folder), (tree) => planFixes(tree, disk, options, flags.has('warnings')));
        const prefix = (0,check.prefixOf)(folder);
        if (dryRun) {
            const diff = outcome.changes.map(renderDiff).join('');
            process.stdout.write(process.stdout.isTTY ? diff.replace(/[^\t\r\n]+/g, strings/* printable */.g$) : diff);
        }
        else
            disk.write(outcome.changes);
        // In a dry run standard output is a patch and nothing else.
        const notes = dryRun ? process.stderr : process.stdout;
        notes.write(`${renderOutcome(outcome, { dryRun, prefix })}\n`);
        const { report, failOn } = outcome.analysis;
        for (const problem of report.problems)
            console.error(`realdeps: ${(0,report_text/* problemLine */.YK)(problem, prefix)}`);
        return verdict/* EXIT_STATUS */.u[(0,verdict/* verdictOf */.V)(report, failOn).outcome];
    }
};


/***/ }),

/***/ 8200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ addCondaPackage),
  M: () => (/* binding */ parseCondaEnvironment)
});

// EXTERNAL MODULE: ./src/formats/data.ts
var data = __webpack_require__(3098);
// EXTERNAL MODULE: ./src/formats/yaml.ts
var yaml = __webpack_require__(7133);
// EXTERNAL MODULE: ./src/python/names.ts
var names = __webpack_require__(3442);
;// CONCATENATED MODULE: ./src/python/manifests/conda-names.ts
/** Conda packages whose distribution has another name. */
const DISTRIBUTION_OF_CONDA_PACKAGE = new Map(Object.entries({
    'brotli-python': 'brotli',
    'dask-core': 'dask',
    'docker-py': 'docker',
    'geopandas-base': 'geopandas',
    'ibis-framework-core': 'ibis-framework',
    'matplotlib-base': 'matplotlib',
    'msgpack-python': 'msgpack',
    'neo4j-python-driver': 'neo4j',
    'py-opencv': 'opencv-python',
    'py-xgboost': 'xgboost',
    'py-xgboost-cpu': 'xgboost',
    'py-xgboost-gpu': 'xgboost',
    'pyarrow-core': 'pyarrow',
    'python-blosc': 'blosc',
    'python-build': 'build',
    'python-confluent-kafka': 'confluent-kafka',
    'python-duckdb': 'duckdb',
    'python-fastjsonschema': 'fastjsonschema',
    'python-flatbuffers': 'flatbuffers',
    'python-graphviz': 'graphviz',
    'python-kaleido': 'kaleido',
    'python-kubernetes': 'kubernetes',
    'python-lmdb': 'lmdb',
    'python-tzdata': 'tzdata',
    'python-xxhash': 'xxhash',
    'pytorch-cpu': 'torch',
    'pytorch-geometric': 'torch-geometric',
    'pytorch-gpu': 'torch',
    'pytorch-scatter': 'torch-scatter',
    'pytorch-sparse': 'torch-sparse',
    'ray-core': 'ray',
    'ray-default': 'ray',
    'redis-py': 'redis',
    'seaborn-base': 'seaborn',
    'tensorflow-base': 'tensorflow',
    opencv: 'opencv-python',
    pyg: 'torch-geometric',
    pyqt: 'pyqt5',
    pytables: 'tables',
    pytorch: 'torch'
}));
/** The interpreter and its installer, which every environment lists. */
const CONDA_FOUNDATION = new Set(['python', 'pip', 'python-abi', 'pypy', 'conda']);

// EXTERNAL MODULE: ./src/python/manifests/manifest.ts
var manifests_manifest = __webpack_require__(8402);
;// CONCATENATED MODULE: ./src/python/manifests/conda.ts
// environment.yml, and the match specifications that conda and pixi share.





const parseCondaEnvironment = (text, file) => {
    const manifest = new manifests_manifest/* Manifest */._8(file, text);
    // Programs keep their own settings under this name too.
    if (!/^["']?dependencies["']?[ \t]*:/m.test(text))
        return manifest;
    if (/^[ \t]*\{%/m.test(text)) {
        manifest.lacks(manifests_manifest/* RUNTIME */.lr, 'is a template');
        return manifest;
    }
    const dependencies = (0,data/* get */.Jt)((0,yaml/* parseYaml */.h)(text), 'dependencies');
    manifest.startsProject = dependencies?.kind === 'list';
    manifest.manager = 'conda';
    for (const item of (0,data/* itemsOf */.S3)(dependencies)) {
        if ((0,data/* isString */.Kg)(item))
            addCondaPackage(manifest, item.value, item, manifests_manifest/* RUNTIME */.lr);
        else
            manifest.addAll((0,data/* get */.Jt)(item, 'pip'), manifests_manifest/* RUNTIME */.lr);
    }
    const packages = manifest.declarations.filter((declaration) => declaration.conda);
    const isExport = packages.length >= 10 && packages.every(({ spec = '' }) => /^==?\d/.test(spec));
    if (isExport && packages.some(({ key }) => /^(?:ca-certificates|openssl|libffi)$/.test(key))) {
        for (const declaration of manifest.declarations)
            declaration.generated = true;
    }
    return manifest;
};
/** `channel::name=version=build` */
function addCondaPackage(manifest, written, range, place) {
    const bare = written.slice(written.includes('::') ? written.indexOf('::') + 2 : 0).trim();
    const name = /^\w[\w.-]*/.exec(bare)?.[0];
    if (name === undefined)
        return;
    const spec = bare.slice(name.length).trim();
    const key = (0,names/* keyOf */.T)(name);
    if (key === 'python')
        manifest.supports(spec.replace(/(?<=[\d*])=.*/, ''));
    if (CONDA_FOUNDATION.has(key))
        return;
    const more = { conda: true, key: DISTRIBUTION_OF_CONDA_PACKAGE.get(key) ?? key };
    manifest.declare({ name, ...(spec === '' ? {} : { spec }) }, range, place, more);
}


/***/ }),

/***/ 8402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   _8: () => (/* binding */ Manifest),
/* harmony export */   lr: () => (/* binding */ RUNTIME),
/* harmony export */   r0: () => (/* binding */ wholeText)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _formats_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3098);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_position_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9956);
/* harmony import */ var _text_strings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(137);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3442);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1188);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4814);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4422);










const RUNTIME = { scope: 'runtime' };
/** The text of a file, for `Tree.parsed`. */
const wholeText = (text) => text;
const excerpt = (text) => (0,_text_strings_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(text.length > 60 ? `${text.slice(0, 60)}…` : text);
/** What one file says about its project. Each format's reader fills one in. */
class Manifest {
    file;
    text;
    declarations = [];
    includes = [];
    constraints = [];
    /** Folders that are installed without a name, as written: pip takes them from wherever it is run. */
    localPaths = [];
    sourceRoots = [];
    modules = [];
    entryPoints = [];
    /** Entries that cannot be parsed. */
    faults = [];
    /** Patterns of member folders, from this file's folder. */
    workspace;
    name;
    manager;
    versions = {};
    /** It describes a project, and does not only configure tools. */
    startsProject = false;
    /** It describes a package that can be built. */
    isPackage = false;
    isPrivate = false;
    /** It leaves the runtime declarations to another file. */
    defersDependencies = false;
    incomplete;
    entries = 0;
    folder;
    locate;
    constructor(file, text) {
        this.file = file;
        this.text = text;
        this.folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file);
        this.locate = (0,_text_position_js__WEBPACK_IMPORTED_MODULE_6__/* .locationsIn */ .Yh)(file, text);
    }
    /** Takes each string of a list as a line for pip. */
    addAll(list, place) {
        for (const item of (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .iw)(list))
            this.addLine(item.value, item, place);
    }
    /** Takes a table of lists, each of which is an extra or a group. */
    addEach(table, section, scopeOf) {
        for (const { key, value } of (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(table))
            this.addAll(value, { scope: scopeOf(key), group: key, section });
    }
    addLine(text, range, place) {
        const comment = text.search(/(?:^|\s)#/);
        const written = (comment < 0 ? text : text.slice(0, comment)).trim();
        const end = comment >= 0 && this.text.startsWith(text, range.start) ? range.start + written.length : range.end;
        if (written !== '')
            this.addParsed((0,_requirement_js__WEBPACK_IMPORTED_MODULE_7__/* .parsePipLine */ .bg)(written), written, { start: range.start, end }, place);
    }
    addParsed(line, written, range, place) {
        if (++this.entries > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.manifestEntries)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6(`holds more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.manifestEntries} entries`);
        if (line.kind === 'requirement')
            this.declare(line.requirement, range, place);
        else if (line.kind === 'include')
            this.include(line.target, range, place);
        else if (line.kind === 'constraints')
            this.addPath(this.constraints, line.target);
        else if (line.kind === 'option')
            return;
        else if (line.kind === 'folder' && this.pathOf(line.target) !== undefined)
            this.localPaths.push(line.target);
        else if (line.kind !== 'invalid')
            this.lacks(place, `installs ${excerpt(written)}, whose name is not known`);
        else if (/\$\{|\{\{|\{%|\{\w+:/.test(written))
            this.lacks(place, `computes ${excerpt(written)}`);
        else {
            const { line: number } = this.locate(range.start);
            this.faults.push({ file: this.file, line: number, message: `${excerpt(written)} is not a requirement`, ...place });
        }
    }
    declare(requirement, range, place, more = {}) {
        const { source, ...stated } = requirement;
        const { start, end } = range;
        if (stated.name.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nameCharacters) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6(`a name is longer than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.nameCharacters} characters`, this.locate(start).line);
        }
        this.declarations.push({
            ...stated,
            key: (0,_names_js__WEBPACK_IMPORTED_MODULE_8__/* .keyOf */ .T)(stated.name),
            ...place,
            location: this.locate(start + Math.max(0, this.text.slice(start, end).indexOf(stated.name))),
            range: { start, end },
            ...(source === undefined ? {} : this.originOf(source)),
            ...more
        });
    }
    originOf(source) {
        const path = this.pathOf(source);
        return path === undefined ? { remote: true } : { path };
    }
    include(written, range, place) {
        this.includes.push({ written, path: this.pathOf(written), place, location: this.locate(range.start) });
    }
    /** Notes that declarations may be lacking. A gap among dev declarations can cause no error. */
    lacks({ scope }, clause) {
        if ((0,_scopes_js__WEBPACK_IMPORTED_MODULE_4__/* .isForProduction */ .ZL)(scope))
            this.incomplete ??= `${(0,_text_strings_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(this.file))} ${clause}`;
    }
    addPath(paths, written) {
        const path = this.pathOf(written);
        if (path !== undefined)
            paths.push(path);
    }
    addEntryPoint(group, name, target, offset) {
        this.entryPoints.push({ group, name, target: target.split('[')[0]?.trim() ?? '', location: this.locate(offset) });
    }
    addEntryPointTable(group, table) {
        for (const { key, value, start } of (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(table)) {
            const target = (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringOf */ .Je)(value) ?? (0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringOf */ .Je)((0,_formats_data_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(value).find(({ key }) => /^(?:reference|callable)$/.test(key))?.value);
            if (target !== undefined)
                this.addEntryPoint(group, key, target, start);
        }
    }
    /** `name = package.module:attribute` */
    addEntryPointLine(group, line, offset) {
        const equals = line.indexOf('=');
        if (equals > 0)
            this.addEntryPoint(group, line.slice(0, equals).trim(), line.slice(equals + 1), offset);
    }
    /** The first statement counts. */
    supports(constraint, classifiers = []) {
        const oldest = (0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .oldestInClassifiers */ .Z)(classifiers);
        this.versions = { ...(oldest === undefined ? {} : { oldest }), ...(0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .versionsOf */ .x)(constraint), ...this.versions };
        this.isPrivate ||= classifiers.some((classifier) => classifier.startsWith('Private ::'));
    }
    pathOf(written) {
        const local = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_7__/* .localPathOf */ .Mi)(written);
        return local === undefined ? undefined : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePath */ .o1)(this.folder, local);
    }
}


/***/ }),

/***/ 1188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mi: () => (/* binding */ localPathOf),
/* harmony export */   bg: () => (/* binding */ parsePipLine),
/* harmony export */   pP: () => (/* binding */ parseRequirement)
/* harmony export */ });
// One requirement: PEP 508, and the further forms that pip accepts on a line.
const NAME = /^[A-Za-z0-9][\w.-]*/;
const VERSION_CLAUSE = /^(?:[<>]=?|[!~]=|===?)\s*[^\s<>=]+$/;
/** Older installers let the comma be left out. */
const CLAUSE_END = /,|(?<=[\w*])\s*(?=[<>]|[!~=]=)/;
const ADDRESS = /^(?:[a-z][a-z+]*:\/\/|(?:git|hg|svn|bzr)[+@])/i;
const ARCHIVE = /\.(?:whl|zip|tar|tgz|tar\.(?:gz|bz2|xz))$/i;
/** How PDM, Hatch, tox and pip spell the folder that holds the manifest. */
const OWN_FOLDER = /^(?:file:\/*)?(?:\$\{(?:PROJECT_ROOT|PWD)\}|\{(?:root(?::\w+)?|toxinidir|tox_?root)\})|^file:(?!\/)|^file:\/\/(?=\.)/;
function parseRequirement(text) {
    const name = NAME.exec(text)?.[0];
    if (name === undefined)
        return undefined;
    const requirement = { name };
    let rest = text.slice(name.length).trimStart();
    if (rest.startsWith('[')) {
        const end = rest.indexOf(']');
        if (end < 0)
            return undefined;
        requirement.extras = rest.slice(1, end).match(/[^\s,]+/g) ?? [];
        rest = rest.slice(end + 1).trimStart();
    }
    const semicolon = rest.startsWith('@') ? rest.search(/\s;|;\s/) : rest.indexOf(';');
    if (semicolon >= 0) {
        requirement.marker = rest.slice(rest.indexOf(';', semicolon) + 1).trim();
        rest = rest.slice(0, semicolon);
    }
    rest = rest.trim();
    if (rest.startsWith('@'))
        return { ...requirement, source: rest.slice(1).trim() };
    if (rest === '')
        return requirement;
    const clauses = (rest.startsWith('(') && rest.endsWith(')') ? rest.slice(1, -1) : rest).split(CLAUSE_END);
    const isValid = clauses.every((clause, index) => VERSION_CLAUSE.test(clause.trim()) || (index > 0 && !clause.trim()));
    return isValid ? { ...requirement, spec: rest } : undefined;
}
/** For a line without its comment and continuations. */
function parsePipLine(line) {
    const [flag, option] = /^(-[rce]|--(?:requirements?|constraints?|editable)(?=[\s=]))[\s=]*/.exec(line) ?? [];
    if (flag !== undefined && option !== undefined) {
        const target = unquoted(line.slice(flag.length).trim());
        const letter = option.replaceAll('-', '')[0];
        if (target === '')
            return { kind: 'invalid' };
        return letter === 'e' ? parseTarget(target, true) : { kind: letter === 'r' ? 'include' : 'constraints', target };
    }
    if (/^--?[A-Za-z]/.test(line))
        return { kind: 'option' };
    const options = line.search(/\s--?[A-Za-z]/);
    return parseTarget(unquoted((options < 0 ? line : line.slice(0, options)).trim()), false);
}
const unquoted = (text) => (/^["']/.test(text) && text.at(-1) === text[0] ? text.slice(1, -1) : text);
function parseTarget(text, isEditable) {
    const requirement = ADDRESS.test(text) ? undefined : parseRequirement(text);
    if (requirement && (requirement.source !== undefined || !(isEditable || ARCHIVE.test(requirement.name)))) {
        return { kind: 'requirement', requirement };
    }
    const [written = '', marker] = text.split(/;\s+|\s;/, 2).map((part) => part.trim());
    const [place = '', fragment = ''] = written.split('#', 2);
    const source = place.endsWith(']') ? place.slice(0, place.lastIndexOf('[')) : place;
    const isAddress = ADDRESS.test(source) && !OWN_FOLDER.test(source);
    if (!isAddress && !isEditable && !/^\.|^\S*[/\\]/.test(source) && !ARCHIVE.test(source) && !OWN_FOLDER.test(source)) {
        return { kind: 'invalid' };
    }
    const named = nameInFragment(fragment) ?? nameOfArchive(source) ?? (isAddress ? guessName(source, fragment) : undefined);
    if (!named)
        return { kind: isAddress || ARCHIVE.test(source) ? 'address' : 'folder', target: source };
    return { kind: 'requirement', requirement: { ...named, source, ...(marker ? { marker } : {}) } };
}
function nameInFragment(fragment) {
    const [, name, extras] = /(?:^|&)egg=([A-Za-z0-9][\w.-]*)(?:\[([^\]&]*)\])?/.exec(fragment) ?? [];
    if (name === undefined)
        return undefined;
    return { name: name.replace(/-(?:\d+\..*|dev)$/, ''), ...(extras ? { extras: extras.split(',') } : {}) };
}
function nameOfArchive(source) {
    const file = source.split('?')[0]?.split(/[/\\]/).at(-1) ?? '';
    const version = file.search(/-\d/);
    const name = file.slice(0, version);
    const isNamed = ARCHIVE.test(file) && version > 0 && NAME.exec(name)?.[0] === name && !source.includes('/archive/');
    return isNamed ? { name } : undefined;
}
function guessName(address, fragment) {
    const folder = /(?:^|&)subdirectory=([^&]+)/.exec(fragment)?.[1];
    const parts = address.split('/').filter((part) => part !== '' && part !== '-');
    const end = parts.findIndex((part, index) => index > 2 && /^(?:archive|tarball|zipball|get)$/.test(part));
    const revision = parts.findIndex((part, index) => index > 1 && part.includes('@'));
    const repository = parts[end > 0 ? end - 1 : revision > 0 ? revision : parts.length - 1] ?? '';
    const last = folder?.split('/').findLast((part) => !/^(?:|python|src|sdk|lib)$/.test(part)) ?? repository;
    const name = NAME.exec(last)?.[0].replace(/\.git$/, '');
    return name === undefined || ARCHIVE.test(name) ? undefined : { name, nameGuessed: true };
}
/** A source as a path from the manifest's folder. Nothing for an address or an archive. */
function localPathOf(source) {
    const own = OWN_FOLDER.exec(source)?.[0];
    const path = (own === undefined ? source : `./${source.slice(own.length)}`).replaceAll('{/}', '/').split('#')[0] ?? '';
    return ADDRESS.test(path) || ARCHIVE.test(path) ? undefined : path;
}


/***/ }),

/***/ 9130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parseRequirementsFile)
/* harmony export */ });
/* unused harmony export RequirementsFile */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
/* harmony import */ var _formats_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(697);
/* harmony import */ var _conda_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8200);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8402);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1188);
// pip's requirements format. The scope of the entries is for whoever includes the file to say.





class RequirementsFile extends _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .Manifest */ ._8 {
    /** The comments before the first entry. */
    header = '';
    /** What `# via` notes say brings each key in: `requests`, `-r base.in`, `acme (pyproject.toml)`. */
    origins = new Map();
}
const CONDA_PIN = /^[\w.-]+=[\w.*+!]+(?:=[\w.]+)?$/;
const parseRequirementsFile = (text, file) => {
    (0,_formats_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .refuseConflicts */ .wz)(text);
    if (text.includes('\0'))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .FileError */ .f6('is not a text file');
    const list = new RequirementsFile(file, text);
    const isCondaList = /^# (?:\$ conda create|platform: )/m.test(text.slice(0, 500));
    let origins;
    for (const { written, comment, range } of logicalLines(text)) {
        if (written !== '')
            origins = undefined;
        if (isCondaList && CONDA_PIN.test(written))
            (0,_conda_js__WEBPACK_IMPORTED_MODULE_2__/* .addCondaPackage */ .r)(list, written, range, _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .RUNTIME */ .lr);
        else if (written !== '')
            list.addParsed((0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePipLine */ .bg)(written), written, range, _manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .RUNTIME */ .lr);
        const last = list.declarations.at(-1);
        if (!last)
            list.header += comment === '' ? '' : `${comment}\n`;
        else if (/^# via\b/.test(comment))
            list.origins.set(last.key, (origins = namesIn(comment.slice(5))));
        else if (comment.startsWith('#   '))
            origins?.push(comment.slice(1).trim());
        else
            origins = undefined;
    }
    return list;
};
const namesIn = (note) => note.split(',').flatMap((name) => name.trim() || []);
function* logicalLines(text) {
    let written = '';
    let range;
    let offset = 0;
    for (const line of `${text}\n`.split('\n')) {
        const hash = line.includes('#') ? line.search(/(?:^|\s)#/) : -1;
        const content = (hash < 0 ? line : line.slice(0, hash)).trimEnd();
        const continues = hash < 0 && content.endsWith('\\');
        const piece = continues ? content.slice(0, -1) : content;
        if (piece.trim() !== '') {
            const start = range?.start ?? offset + piece.length - piece.trimStart().length;
            range = { start, end: offset + piece.trimEnd().length };
        }
        written += piece;
        offset += line.length + 1;
        if (continues)
            continue;
        yield {
            written: written.trim(),
            comment: hash < 0 ? '' : line.slice(hash).trim(),
            range: range ?? { start: 0, end: 0 }
        };
        written = '';
        range = undefined;
    }
}


/***/ }),

/***/ 4814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ isPrincipal),
/* harmony export */   KR: () => (/* binding */ isNamedForDevelopment),
/* harmony export */   XZ: () => (/* binding */ scopeOfGroup),
/* harmony export */   ZL: () => (/* binding */ isForProduction),
/* harmony export */   eS: () => (/* binding */ scopeOfExtra),
/* harmony export */   wK: () => (/* binding */ scopeOfList),
/* harmony export */   x: () => (/* binding */ isStronger)
/* harmony export */ });
const anyOf = (...patterns) => new RegExp(`^(?:${patterns.join('|')})\\d*$`);
const DEVELOPMENT = anyOf('devs?|devel|develop|developers?|development|devtools|contributors?|contributing|maintainers?', '(?:unit|doc|py)?tests|(?:unit|doc)?test|testing|testsuite|e2e|cov|coverage|bench|benchmarks?|benchmarking', 'docs?|documentation|readthedocs|rtd|examples?|tutorials?', 'lint|linting|linters?|style|codestyle|quality|qa|checks?|checking|precommit|commit|fmt|formatting', 'typing|types|typecheck|typechecking|stubs|ci|build|release|publish|packaging');
/** As an extra, each of these may be a feature that serves the tool. As a list, it installs the tool. */
const DEVELOPMENT_LIST = anyOf('pytest|tox|nox|mypy|pyright|pylint|flake8|ruff|black|sphinx|mkdocs|twine|wheels?|cibw|pip|setup|bootstrap', 'local|tools?|tooling|scripts?|gen|codegen|debug|format|formatters?|type|static|integration|functional|unit|fuzz|profiling', 'travis|appveyor|circleci|github|actions|binder|notebooks?|demos?|dist|pkg|pkgutils|min|minimum|oldest|lowest|nightly');
/** Features whose names hold a word of development. */
const FEATURE = /(?:spell|health|grammar|fact|update)[-_.]check(?:s|ing)?|(?:google|office|word)[-_.]docs?\b|data[-_.](?:quality|types)/i;
const PRODUCTION = anyOf('prod|production|main|runtime');
const PRINCIPAL = anyOf('base|basic|common|core|default|app|install|run|required|requires');
const NEUTRAL = anyOf('requirements?|reqs?|deps|dependencies|python|py|lock|locked|frozen|freeze|pinned|txt|');
const wordsOf = (name) => name.toLowerCase().split(/[^a-z0-9]+/);
const scopeOfExtra = (name) => wordsOf(name.replace(FEATURE, '')).some((word) => DEVELOPMENT.test(word)) ? 'dev' : 'optional';
const isNamedForDevelopment = (name) => wordsOf(name).some((word) => DEVELOPMENT.test(word) || DEVELOPMENT_LIST.test(word));
const scopeOfGroup = (name) => wordsOf(name).some((word) => PRODUCTION.test(word)) && !isNamedForDevelopment(name) ? 'runtime' : 'dev';
const isPrincipal = (name) => wordsOf(name).every((word) => NEUTRAL.test(word) || PRINCIPAL.test(word) || PRODUCTION.test(word));
/** For a list's path from its project, without the extension. A list named for a feature is optional. */
function scopeOfList(label) {
    if (isNamedForDevelopment(label))
        return 'dev';
    return isPrincipal(label) ? 'runtime' : 'optional';
}
const STRENGTH = ['build', 'dev', 'peer', 'optional', 'runtime'];
const isStronger = (scope, than) => STRENGTH.indexOf(scope) > STRENGTH.indexOf(than);
const isForProduction = (scope) => scope === 'runtime' || scope === 'optional';


/***/ }),

/***/ 4422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ oldestInClassifiers),
/* harmony export */   x: () => (/* binding */ versionsOf)
/* harmony export */ });
const CLAUSE = /(===?|~=|!=|<=?|>=?|[~^=])?\s?(?<![\d.])([23])(?:\.(\d{1,2}))?(?:\.(\d{1,3}))?/g;
/** The Python versions that a constraint allows, in the syntax of PEP 440, Poetry or conda. */
function versionsOf(constraint) {
    const ranges = (constraint ?? '').split(/\|+/, 20).map((part) => rangeOf(part.replace(/\s+/g, '')));
    const oldest = Math.min(...ranges.map((range) => range.oldest));
    const newest = Math.max(...ranges.map((range) => range.newest));
    return { ...(oldest > 0 ? { oldest } : {}), ...(newest < Infinity ? { newest } : {}) };
}
function rangeOf(constraint) {
    let oldest = 0;
    let newest = Infinity;
    for (const [, operator = '==', major, minor, patch] of constraint.matchAll(CLAUSE)) {
        const version = Number(major) * 100 + Number(minor ?? 0);
        if (operator === '!=')
            continue;
        if (!operator.startsWith('<'))
            oldest = Math.max(oldest, version);
        if (operator === '<' && version === 300)
            newest = 207;
        else if (minor === undefined || version >= 400)
            continue;
        else if (operator === '<')
            newest = Math.min(newest, Number(patch ?? 0) > 0 ? version : version - 1);
        else if (/^(?:<=|=+|~)$/.test(operator) || (operator === '~=' && patch))
            newest = Math.min(newest, version);
    }
    return { oldest, newest };
}
/** Classifiers lag behind new releases, so they give no newest version. */
function oldestInClassifiers(classifiers) {
    return classifiers
        .map((classifier) => /^Programming Language :: Python :: ([23])\.(\d+)$/.exec(classifier))
        .flatMap((match) => (match ? [Number(match[1]) * 100 + Number(match[2])] : []))
        .sort((a, b) => a - b)[0];
}


/***/ }),

/***/ 3442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf)
/* harmony export */ });
/** A distribution's name as PEP 503 compares it. */
const keyOf = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');


/***/ })

};
