// Wrappers that keep `runtime.place` current, so a line that user code logs can say where it comes from.
// They slow every call, so they are used only for a script that mentions `console`.
import type { Vprog } from '../messaging/apply-loop.ts';
import type { SendMsg } from '../messaging/send-job.ts';
import { runtime } from '../runtime/runtime.ts';

export function locatedVprog(vprog: Vprog): Vprog {
  if (!runtime.settings.tracksPlace) return vprog;
  return (id, value, message, total) => {
    runtime.place = { functionName: 'vprog', vertex: id };
    return vprog(id, value, message, total);
  };
}

export function locatedSendMsg(sendMsg: SendMsg): SendMsg {
  if (!runtime.settings.tracksPlace) return sendMsg;
  return (t) => {
    runtime.place = { functionName: 'sendMsg', edge: { srcId: t.srcId, dstId: t.dstId } };
    return sendMsg(t);
  };
}
