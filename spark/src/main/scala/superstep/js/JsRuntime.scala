package superstep.js

import java.io.{InputStream, OutputStream}
import java.util.concurrent.ConcurrentLinkedQueue

import org.graalvm.polyglot.{Context, Engine, HostAccess, PolyglotException, Source, Value}
import org.graalvm.polyglot.io.IOAccess
import superstep.JobFailure

final case class Module(url: String, code: String)

/** `runtime` is the bundle of src/cli/spark/executor, `modules` are the user's files, and `setup` is for its `start`. */
final case class JsCode(runtime: String, modules: Seq[Module], setup: String)

/** The JavaScript side of a job. Broadcast it: each executor then keeps one context for each task running at once. */
final class JsRuntime(code: JsCode) extends Serializable {
  @transient private lazy val idle = new ConcurrentLinkedQueue[Value]

  /** Lends the object that the runtime's `start` returns. */
  def use[Result](body: Value => Result): Result = {
    val api = Option(idle.poll()).getOrElse(start())
    val result =
      try body(api)
      catch {
        case error: PolyglotException if error.getGuestObject != null =>
          val failure = api.invokeMember("explain", error.getGuestObject)
          throw JobFailure(failure.getMember("message").asString, Some(failure.getMember("stack").asString))
      }
    idle.add(api)
    result
  }

  private def start(): Value = {
    // Nothing else is allowed by default: no class lookup, threads, processes, native code or environment.
    val context = Context.newBuilder("js").engine(JsRuntime.engine).allowHostAccess(HostAccess.NONE).allowIO(IOAccess.NONE)
      .allowExperimentalOptions(true).option("js.load", "false").option("js.print", "false")
      .option("js.graal-builtin", "false").option("js.java-package-globals", "false").build()
    def evaluate(url: String, text: String): Value = context.eval(Source.newBuilder("js", text, url).buildLiteral())
    evaluate("superstep-executor", code.runtime)
    val factories = code.modules.map(module => evaluate(module.url, module.code))
    context.getBindings("js").getMember("superstepExecutor").invokeMember("start", (code.setup +: factories): _*)
  }
}

object JsRuntime {
  private lazy val engine = Engine.newBuilder("js").option("engine.WarnInterpreterOnly", "false")
    .in(InputStream.nullInputStream).out(OutputStream.nullOutputStream).err(OutputStream.nullOutputStream).build()

  /** A JavaScript number or string as a wire value. */
  def wireOf(value: Value): Any = if (value.isNumber) value.asDouble else value.asString
}
