package superstep.job

import java.io.{BufferedReader, InputStreamReader}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.LinkedBlockingQueue

import scala.reflect.{classTag, ClassTag}

import com.fasterxml.jackson.databind.json.JsonMapper
import com.fasterxml.jackson.module.scala.DefaultScalaModule

/** The conversation with the command, in lines of JSON on the standard streams: see src/cli/spark/protocol.ts. */
final class Channel {
  private val json = JsonMapper.builder().addModule(DefaultScalaModule).build()
  private val lines = new LinkedBlockingQueue[String]
  private val out = System.out

  // The input ends when the command does, however it ends. So no driver outlives it.
  private val reader = new Thread(() => {
    new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines.forEach(lines.put(_))
    sys.exit(0)
  })
  reader.setDaemon(true)
  reader.start()

  def receive[Message: ClassTag](): Message =
    json.readValue(lines.take(), classTag[Message].runtimeClass).asInstanceOf[Message]

  /** The mark tells it from whatever else Spark prints. */
  def send(kind: String, fields: (String, Any)*): Unit = {
    val line = s"@superstep ${json.writeValueAsString(fields.toMap + ("type" -> kind))}\n".getBytes(UTF_8)
    out.write(line, 0, line.length)
    out.flush()
  }
}
