import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference('strongly-connected-components', () => ({}), reference.strongComponents);
