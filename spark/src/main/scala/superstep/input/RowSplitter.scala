package superstep.input

import scala.collection.mutable.ArrayBuffer
import scala.util.matching.Regex

/** Turns a line into cells by the rules of src/formats/read/text/rows.ts, except that a quote must close on its line. */
final class RowSplitter(layout: TableLayout) {
  import RowSplitter._

  private val separator = layout.separator.head
  private val byBlanks = separator == ' '
  private val header = layout.header.toArray

  /** Nothing for a comment, a blank row or a repeat of the header. */
  def cellsOf(line: String): Option[Array[String]] = {
    if (line.exists(c => c < '\t' || (c > '\r' && c < ' '))) throw BadRow("this is binary data, not text.")
    val opening = line.find(!isSpace(_))
    if (opening.contains('#') || opening.contains('%')) taggedRow(line)
    else if (opening.exists("s`-+|:(".contains(_)) && frame.matches(line)) None
    else Some(split(unwrapped(line))).filter(cells => cells.exists(_.nonEmpty) && !repeatsHeader(cells))
  }

  /** Under a CSV header, a full row that starts with a hashtag is data. */
  private def taggedRow(line: String): Option[Array[String]] =
    if (header.isEmpty || byBlanks || hashtag.findPrefixOf(line).isEmpty) None
    else
      try Some(split(line))
        .filter(cells => cells.length == layout.width && !header.sameElements(cells.head.drop(1) +: cells.tail))
      catch { case _: BadRow => None }

  private def repeatsHeader(cells: Array[String]): Boolean =
    layout.width > 1 && header.contains(cells.head) && cells.toSet == header.toSet && {
      if (!cells.sameElements(header)) throw BadRow("the header is repeated with its columns in another order.")
      true
    }

  private def unwrapped(line: String): String = line match {
    case tuple(cells) if layout.holdsTuples => cells
    case _ => line
  }

  /** Spark's own CSV has `\"` for a quote inside quotes, which fails as standard CSV. */
  private def split(line: String): Array[String] =
    try splitStandard(line)
    catch { case _: BadRow if line.contains("\\\"") => splitStandard(withDoubledQuotes(line)) }

  private def splitStandard(whole: String): Array[String] = {
    val line = if (byBlanks) trim(whole) else whole
    def separates(at: Int): Boolean = line(at) == separator || (byBlanks && line(at) == '\t')
    def skip(from: Int)(test: Int => Boolean): Int = {
      var at = from
      while (at < line.length && test(at)) at += 1
      at
    }
    val cells = ArrayBuffer.empty[String]
    var at = 0
    while (at <= line.length) {
      val start = skip(at)(i => line(i) == ' ' || (byBlanks && line(i) == '\t'))
      if (start < line.length && line(start) == '"') {
        val close = closingQuote(line, start + 1)
        at = skip(close + 1)(i => !separates(i) && isSpace(line(i)))
        if (at < line.length && !separates(at))
          throw BadRow("""text follows a closing quote. Write a quote inside quotes as "".""")
        cells += unguarded(trim(line.substring(start + 1, close).replace("\"\"", "\"")))
      } else {
        at = skip(start)(!separates(_))
        val cell = trim(line.substring(start, at))
        if (byBlanks && cell == "#") at = line.length else cells += unguarded(cell)
      }
      at += 1
    }
    cells.toArray
  }
}

object RowSplitter {
  private val hashtag = """\s*[#%][\p{L}_]""".r
  private val tuple = """(?:Edge)?\(([^()]*,[^()]*)\)""".r
  /** The comments that start with neither `#` nor `%`: see src/formats/read/text/text-file.ts. */
  private val frame = """sep=.|```\w*\s*|(?=[-+|: ]+$)(?=.*--)(?:.*\|.*| *[-:]*\+[-+:]* *)|\(\d+ rows?\)""".r
  private val quoteOrEscape = """\\[\\"]|"""".r
  private val guardedFormula = """'+(?:\s*=|[\t\r]|\s*[+\-@](?![\p{L}\p{N}_.]*$))""".r

  def filledWidth(cells: Array[String]): Int = cells.lastIndexWhere(_.nonEmpty) + 1

  /** As JavaScript trims. */
  def trim(text: String): String = {
    val start = text.indexWhere(!isSpace(_))
    if (start < 0) "" else text.substring(start, text.lastIndexWhere(!isSpace(_)) + 1)
  }

  private def isSpace(c: Char): Boolean = c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff))

  private def withDoubledQuotes(line: String): String = {
    var isQuoted = false
    quoteOrEscape.replaceAllIn(line, { found =>
      val mark = found.matched
      if (mark == "\"") isQuoted = !isQuoted
      Regex.quoteReplacement(if (!isQuoted || mark == "\"") mark else if (mark == "\\\"") "\"\"" else "\\")
    })
  }

  private def unguarded(cell: String): String =
    if (cell.startsWith("'") && guardedFormula.findPrefixOf(cell).isDefined) cell.drop(1) else cell

  @annotation.tailrec
  private def closingQuote(line: String, from: Int): Int = line.indexOf('"', from) match {
    case -1 => throw BadRow(
      "a quote opens here and is not closed. Spark splits a file at any line, so a cell cannot hold a line break.")
    case at if line.startsWith("\"\"", at) => closingQuote(line, at + 2)
    case at => at
  }
}
