package superstep.oracle

import scala.collection.mutable
import scala.concurrent.duration.Duration
import scala.concurrent.{Await, ExecutionContext, Future}

/** One golden file. Answers are computed side by side, since a tiny Spark job mostly waits for its scheduler. */
final class GoldenFile(implicit pool: ExecutionContext) {
  private type Section = mutable.LinkedHashMap[String, Future[String]]
  private val inputs, answers, traps = new Section

  def input(name: String)(value: => Any): Unit = add(inputs, name, value)

  /** What the replay's case of this name must give. */
  def apply(name: String)(value: => Any): Unit = add(answers, name, value)

  /** What GraphX gives where we differ on purpose. */
  def trap(name: String)(value: => Any): Unit = add(traps, name, value)

  def json: String = {
    val sections = Seq("input" -> inputs, "answers" -> answers, "traps" -> traps)
    Json.fields(sections.map { case (name, section) => name -> render(section) }) + "\n"
  }

  private def add(section: Section, name: String, value: => Any): Unit = {
    require(!section.contains(name), s"Two cases are called $name")
    section(name) = Future(Json(value)).transform(identity, new RuntimeException(s"The case '$name' failed", _))
  }

  private def render(section: Section): String =
    Json.fields(section.toSeq.map { case (name, json) => name -> Await.result(json, Duration.Inf) })
}
