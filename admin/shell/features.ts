import type { Feature, PageDefinition, ResourceDefinition } from './define.ts';

/** Every folder under `resources/` is found by its index, so adding one changes no other file. */
export const features = Object.values(
  import.meta.glob<Feature>('../resources/*/index.ts', { eager: true, import: 'default' }),
);

export const resources = features.filter((feature): feature is ResourceDefinition => 'type' in feature);
export const pages = features.filter((feature): feature is PageDefinition => 'page' in feature);

export function findResource(name: string | undefined): ResourceDefinition | undefined {
  return resources.find((resource) => resource.name === name);
}

export function resourceNamed(name: string | undefined): ResourceDefinition {
  const resource = findResource(name);
  if (!resource) throw new Error(`No resource is called ${name}.`);
  return resource;
}

/** Where a record opens: its own page, or else its form. */
export function pathOf({ name, show, inputs, edit }: ResourceDefinition, id: string): string {
  if (show) return `/${name}/${id}/show`;
  return (edit ?? inputs) ? `/${name}/${id}` : `/${name}`;
}

export function pathOfType(
  type: string | null | undefined,
  id: string | null | undefined,
): string | undefined {
  const resource = resources.find((candidate) => candidate.type === type);
  return resource && id ? pathOf(resource, id) : undefined;
}
