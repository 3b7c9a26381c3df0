import {
  ReflectionKind,
  type Comment,
  type DeclarationReflection,
  type ProjectReflection,
  type ReferenceReflection,
  type Reflection,
} from "typedoc";
import type { MarkdownThemeContext } from "typedoc-plugin-markdown";
import ts from "typescript";
import { addHelperTypes, declarationText, headerText, summaryText } from "./declarations.ts";
import { LEGEND, MARKED_ENTRIES, marksOf } from "./marks.ts";

/** What the pages need from the compiler: the syntax behind each reflection, and a checker to follow names with. */
export interface Syntax {
  nodes: Map<Reflection, ts.Declaration>;
  checker: ts.TypeChecker;
}

const NOTICE = "<!-- Written by `npm run docs` from the doc comments in lib/. Edit those. -->";

/** `pipe` has an overload for each number of steps. The one for two steps shows the pattern. */
const MOST_OVERLOADS = 8;

export function indexPage(context: MarkdownThemeContext, project: ProjectReflection): string {
  const modules = [...project.children!].sort((a, b) => a.name.localeCompare(b.name, "en"));
  return paragraphs(
    NOTICE,
    "# API reference",
    table(
      ["entry", "contents"],
      modules.map((module) => [link(context, module), firstSentence(context, module)]),
    ),
    "## Shapes",
    table(
      ["shape", "example", "form"],
      [
        ["source", "`range(0, 10)`", "Returns an iterable."],
        ["stage", "`stepBy(3)`, `rev`", "Takes an iterable and returns one."],
        ["consumer", "`nth(2)`, `collect`", "Takes an iterable and returns a result."],
        ["handle", "`iter(xs)`, `peekable(xs)`", "An open iterator that you step through by calling its methods."],
      ],
    ),
    "## Marks",
    "A function's marks say which parts of [the protocol](../protocol.md) it supports. The tests check every mark.",
    LEGEND,
  );
}

export function entryPage(context: MarkdownThemeContext, module: DeclarationReflection, syntax: Syntax): string {
  const hasMarks = MARKED_ENTRIES.includes(module.name);
  const sections = (module.categories ?? [{ title: "Exports", children: module.children! }])
    .map(({ title, children }) => ({ title, members: (children as Reflection[]).filter(isOwn) }))
    .filter(({ members }) => members.length > 0);
  const borrowed = module.children!.flatMap((child) => (child.isReference() && !isAlias(child) ? [target(child)] : []));
  const helpers = helperTypes(module, syntax);

  function overview(members: DeclarationReflection[]): string {
    if (!hasMarks)
      return table(
        ["name", "summary"],
        members.map((one) => [link(context, one), firstSentence(context, one)]),
      );
    const rows = members.map((one) => {
      const { shape, marks } = one.signatures ? marksOf(one.name) : { shape: "type", marks: "" };
      return [link(context, one), shape, marks, firstSentence(context, one)];
    });
    return table(["name", "shape", "[marks](#marks)", "summary"], rows);
  }

  return paragraphs(
    NOTICE,
    `# ${module.name}`,
    prose(context, module.comment),
    sections.length > 1 &&
      sections.map(({ title }) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`).join(" · "),
    borrowed.length > 0 && `This entry also exports ${borrowed.map((one) => link(context, one)).join(", ")}.`,
    hasMarks && `## Marks\n\n${LEGEND}`,
    ...sections.flatMap(({ title, members }) => [
      `## ${title}`,
      members.length > 2 && overview(members),
      ...members.map((one) => member(context, one, syntax, "###")),
    ]),
    helpers.length > 0 && "## Helper types\n\nThe signatures above use these types, which are not exported.",
    ...helpers.flatMap((node) => [`### ${node.name.text}`, code(declarationText(node)), summaryText(node)]),
  );
}

function member(context: MarkdownThemeContext, model: DeclarationReflection, syntax: Syntax, heading: string): string {
  const parent = model.parent as DeclarationReflection;
  const aliases = parent.children!.filter((one) => one.isReference() && target(one) === model);
  const marks = MARKED_ENTRIES.includes(parent.name) && model.signatures && marksOf(model.name).marks;
  const comments = [model, ...(model.signatures ?? [])].map(({ comment }) => prose(context, comment));
  const title = parent.kindOf(ReflectionKind.Module) ? model.name : `${parent.name}.${model.name}`;
  return paragraphs(
    `${heading} <a id="${context.router.getAnchor(model)}"></a>${title.replace(".[", "\\[")}`,
    code(signatureText(model, syntax)),
    marks && `[Marks](#marks): ${marks}`,
    aliases.length > 0 && `Also exported as ${aliases.map(({ name }) => `\`${name}\``).join(" and ")}.`,
    ...new Set(comments),
    ...ownMembers(model).map((child) => member(context, child, syntax, `${heading}#`)),
  );
}

function signatureText(model: DeclarationReflection, { nodes }: Syntax): string {
  if (model.signatures) {
    const texts = model.signatures.map((signature) => declarationText(nodes.get(signature)!));
    if (texts.length <= MOST_OVERLOADS) return texts.join("\n");
    const example = texts[2]!.replace(/^</, `function ${model.name}<`);
    return `${example}\n// And so on, for any number of steps up to ${texts.length - 1}.`;
  }
  const node = nodes.get(model)!;
  return ts.isInterfaceDeclaration(node) ? headerText(node) : declarationText(node);
}

function helperTypes(
  module: DeclarationReflection,
  { nodes, checker }: Syntax,
): (ts.TypeAliasDeclaration | ts.InterfaceDeclaration)[] {
  const known = new Set(nodes.values());
  const found = new Set<ts.TypeAliasDeclaration | ts.InterfaceDeclaration>();
  for (const model of module.children!.filter(isOwn)) {
    for (const one of model.signatures ?? [model]) addHelperTypes(nodes.get(one)!, checker, known, found);
  }
  return [...found].sort((a, b) => a.name.text.localeCompare(b.name.text, "en"));
}

/** A doc comment: its text, then its errors and examples. */
function prose(context: MarkdownThemeContext, comment: Comment | undefined): string {
  if (!comment) return "";
  const shown = comment.blockTags.filter(({ tag }) => tag !== "@category");
  const tags = shown.map(({ tag, content }) => {
    const text = context.helpers.getCommentParts(content);
    return tag === "@example" ? text : `${tag.charAt(1).toUpperCase()}${tag.slice(2)} ${text}`;
  });
  return paragraphs(context.helpers.getCommentParts(comment.summary), ...tags);
}

function firstSentence(context: MarkdownThemeContext, model: DeclarationReflection): string {
  const summary = (model.comment ?? model.signatures?.[0]?.comment)?.summary ?? [];
  const text = context.helpers.getCommentParts(summary).replace(/\s+/g, " ");
  return /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(text)?.[0] ?? text;
}

function ownMembers(model: DeclarationReflection): DeclarationReflection[] {
  return model.kindOf(ReflectionKind.Interface) ? (model.children ?? []).filter((child) => !child.inheritedFrom) : [];
}

function isOwn(model: Reflection): model is DeclarationReflection {
  return model.isDeclaration() && !model.isReference();
}

function isAlias(reference: ReferenceReflection): boolean {
  return target(reference).parent === reference.parent;
}

function target(reference: ReferenceReflection): Reflection {
  return reference.getTargetReflectionDeep();
}

function link(context: MarkdownThemeContext, model: Reflection): string {
  return `[\`${model.name}\`](${context.urlTo(model)})`;
}

function code(text: string): string {
  return `\`\`\`ts\n${text}\n\`\`\``;
}

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
