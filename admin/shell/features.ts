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

/** The message that names a feature's screen. */
export function titleKeyOf(feature: Feature): string {
  return 'page' in feature ? `pages.${feature.name}.name` : `resources.${feature.name}.name`;
}

/** Where a record opens. */
export function pathOf({ name }: ResourceDefinition, id: string): string {
  return `/${name}/${id}/show`;
}

export function pathOfType(
  type: string | null | undefined,
  id: string | null | undefined,
): string | undefined {
  const resource = resources.find((candidate) => candidate.type === type);
  return resource && id ? pathOf(resource, id) : undefined;
}
