package superstep.input

/** The rules of src/formats/read/text/numbers.ts. */
object Numbers {
  private val withPoint = """(?i)[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?""".r
  private val withComma = """(?i)[+-]?\d+,\d+(?:e[+-]?\d+)?""".r
  private val maybeThousands = """[+-]?[1-9]\d{0,2}[.,]\d{3}""".r

  val maxSafeInteger: Long = (1L << 53) - 1

  /** An integer that prints back as it was written: not `007`, `+7` or `-0`. */
  def isPlainInteger(text: String): Boolean = {
    val digits = if (text.startsWith("-")) text.drop(1) else text
    text == "0" || (digits.nonEmpty && digits(0) != '0' && digits.forall(c => c >= '0' && c <= '9'))
  }

  def hasDecimalComma(text: String, separator: String): Boolean =
    text.contains(',') && withComma.matches(text) && (separator == ";" || !maybeThousands.matches(text))

  /** Nothing unless the text is a finite decimal number with one reading. */
  def parse(text: String, decimalComma: Boolean): Option[Double] = {
    val value =
      if (withPoint.matches(text)) Option.unless(decimalComma && maybeThousands.matches(text))(text.toDouble)
      else Option.when(decimalComma && withComma.matches(text))(text.replace(',', '.').toDouble)
    value.filter(_.isFinite)
  }
}
