import { taskOf } from '../../ecosystems/shared/jvm.js';
import type { Descriptor } from '../framework.js';

const FLAVOURS = /productFlavors|[fF]lavorDimension|\.flavors\b/;

export const android: Descriptor = {
  name: 'android',
  kind: 'application',
  packages: ['com.android.application', 'com.android.library'],
  entryDecorators: ['HiltAndroidApp'],
  markers: ['src/main/AndroidManifest.xml'],
  commands({ frameworks, members, survey }) {
    if (!frameworks.includes('android')) return {};
    // With product flavours, the tasks of each variant have names that only the build can tell.
    const hasFlavours = survey.manifests.some(
      ({ ecosystem, path }) => ecosystem === 'gradle' && FLAVOURS.test(survey.documents.text(path) ?? ''),
    );
    return {
      build: 'assembleDebug',
      'test-one': `test${hasFlavours ? '<Flavor>' : ''}DebugUnitTest`,
      lint: taskOf(
        members.flatMap(({ plugins = [] }) => plugins),
        { 'com.android.': 'lint' },
      ),
    };
  },
};
