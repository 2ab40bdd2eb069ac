// A TypeDoc plugin. A parameter that is destructured has no name, so it is named after its type.
import { Converter, ReflectionKind } from 'typedoc';

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name !== '__namedParameters') continue;
      parameter.name =
        /[A-Z][a-z]*$/.exec(parameter.type?.name ?? '')?.[0].toLowerCase() ?? 'options';
    }
  });
}
