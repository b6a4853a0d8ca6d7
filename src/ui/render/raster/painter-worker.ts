import { expose, transfer } from 'comlink';
import { type EdgeFrame, Painter, type VertexFrame } from './painter.ts';
import type { View } from './view.ts';

/** Hands its pixels over to the page instead of copying them. */
class TransferringPainter extends Painter {
  override paintVertices(view: View, maxListed: number, isOnScreen: boolean): VertexFrame {
    const frame = super.paintVertices(view, maxListed, isOnScreen);
    return transfer(frame, [frame.pixels.data.buffer]);
  }

  override paintEdges(view: View, milliseconds: number): EdgeFrame {
    const frame = super.paintEdges(view, milliseconds);
    return transfer(frame, [frame.pixels.data.buffer]);
  }
}

expose(TransferringPainter);
