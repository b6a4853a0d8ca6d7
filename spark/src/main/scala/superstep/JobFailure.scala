package superstep

/** A fault in the user's input or program. Its message is shown as it is. `scriptStack` is the JavaScript stack. */
final case class JobFailure(message: String, scriptStack: Option[String] = None) extends Exception(message)

object Causes {
  /** The error itself, and then what led to it. */
  def apply(error: Throwable): Seq[Throwable] = Iterator.iterate(error)(_.getCause).takeWhile(_ != null).take(20).toSeq
}
