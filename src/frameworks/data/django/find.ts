import { groupBy, memoize } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import { nearestTo } from '../../../model/entities.js';
import { ancestorsOf, baseOf, dirOf } from '../../../model/paths.js';
import { lastPart } from '../../../model/text.js';
import type { FindEntities } from '../../orm.js';
import { byImports, type Class, declaredClasses, entityOf, hierarchyOf } from '../shared/classes.js';
import { fullName } from '../shared/python.js';
import { type DjangoModel, djangoModels, USER } from './read.js';

type Django = Class<DjangoModel>;

const MODEL = /^(django\.(contrib\.gis\.)?db\.)?models\.(base\.)?Model$/;
const USER_BASE = /^django\.contrib\.auth\.\w+\.Abstract(Base)?User$/;
/** Their subclasses often have no field but those of the same library. */
const LIBRARY_BASE =
  /^(mptt|polymorphic|model_utils|django_extensions|parler|safedelete|solo)\.[\w.]*Model$|^treebeard\.\w+\.\w+_Node$|^wagtail\.(core\.)?models\.(Page|Orderable)$|^modelcluster\.models\.ClusterableModel$/;
/** Bases that give no sign of a library's model. */
const PLAIN_BASE = /^(object$|abc\.|typing\.|django\.(db|forms|test)\.)/;

export const findEntities: FindEntities = ({ files, origins }) => {
  const classes = declaredClasses(files, djangoModels.of);
  const hierarchy = hierarchyOf<DjangoModel>(byImports(classes, origins));
  const { lineageOf, foreignBasesOf } = hierarchy;
  const librariesOf = memoize((each: Django) =>
    foreignBasesOf(each).map((base) => fullName(base, each.file.facts.imports)),
  );
  const descendsFrom = (each: Django, test: (base: string) => boolean) =>
    lineageOf(each).some((ancestor) => librariesOf(ancestor).some(test));
  const isRoot = memoize(
    (each: Django) =>
      librariesOf(each).some((base) => MODEL.test(base) || USER_BASE.test(base) || LIBRARY_BASE.test(base)) ||
      (each.model?.hasModelField === true && descendsFrom(each, (base) => !PLAIN_BASE.test(base))),
  );
  const isModel = (each: Django) => lineageOf(each).some(isRoot);
  const stored = new Set(
    classes.filter((each) => isModel(each) && !each.model?.abstract && !each.model?.isProxy),
  );

  const configs = classes.filter(({ path, model }) => model?.label && baseOf(path) === 'apps.py');
  const labels = new Map(configs.map(({ path, model }) => [dirOf(path), model?.label]));
  const apps = new Set(
    files.flatMap(({ path }) => /^(.*)\/(apps\.py|models\.py|models\/.*)$/.exec(path)?.[1] ?? []),
  );
  function labelOf({ path, model }: Django): string {
    const app = ancestorsOf(path).find((folder) => apps.has(folder)) ?? dirOf(path);
    return model?.label ?? labels.get(app) ?? baseOf(app);
  }

  const named = groupBy(stored, ({ name }) => name.toLowerCase());
  const user = [...stored].find((each) => descendsFrom(each, (base) => USER_BASE.test(base))) ?? {
    name: 'User',
  };
  function targetOf({ target }: Relation, declarer: Django, own: Django) {
    if (target === 'self') return own;
    if (target === USER) return user;
    const imported = hierarchy.resolve(declarer, target);
    if (imported) return lineageOf(imported).find((each) => stored.has(each));
    const label = target.includes('.') ? target.split('.')[0] : labelOf(own);
    const candidates = named.get(lastPart(target).toLowerCase()) ?? [];
    return nearestTo(
      own.path,
      candidates.filter((each) => labelOf(each) === label),
    );
  }

  return [...stored].map((own) => {
    const label = labelOf(own);
    const usual = own.model?.hasOwnTable || !label ? undefined : `${label}_${own.name.toLowerCase()}`;
    return entityOf(own, hierarchy, {
      table: own.model?.table ?? usual,
      parent: lineageOf(own).find((each) => each !== own && stored.has(each)),
      // Django takes no fields from a mixin that is not itself a model.
      lends: isModel,
      targetOf: (relation, declarer) => targetOf(relation, declarer, own),
    });
  });
};
