import { expose } from 'comlink';
import { ScriptService } from './script-service.ts';

expose(new ScriptService());
