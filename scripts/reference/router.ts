import { ReflectionKind, type PageDefinition, type ProjectReflection, type Reflection } from "typedoc";
import { ModuleRouter } from "typedoc-plugin-markdown";

/**
 * Creates stable anchors that other pages can link to: async.md#stepby, stridewise.md#type-peekable and
 * stridewise.md#peekable-peek. TypeDoc's own anchors are numbered, and would change with every export.
 */
export class EntryRouter extends ModuleRouter {
  override getIdealBaseName(reflection: Reflection): string {
    return reflection.name.replace("stridewise/", "");
  }

  override buildPages(project: ProjectReflection): PageDefinition[] {
    const pages = super.buildPages(project);
    for (const model of Object.values(project.reflections).filter((one) => this.anchors.has(one))) {
      const anchor = anchorOf(model)
        .toLowerCase()
        .replace(/[^\w-]/g, "");
      this.anchors.set(model, anchor);
      this.fullUrls.set(model, this.getFullUrl(model).replace(/#.*/, `#${anchor}`));
    }
    return pages;
  }
}

function anchorOf(model: Reflection): string {
  const parent = model.parent!;
  if (model.isSignature()) return anchorOf(parent);
  if (!parent.kindOf(ReflectionKind.Module)) return `${parent.name}-${model.name}`;
  return model.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias) ? `type-${model.name}` : model.name;
}
