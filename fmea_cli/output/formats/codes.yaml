# What each diagnostic code means, and how to mend it. Code scanning shows these beside an alert.
unreadable-file:
  means: The file does not exist, or may not be read.
  fix: Check the path and the permissions.
damaged-file:
  means: The file is empty, cut short, or not in the encoding named.
  fix: Restore it, or save it again.
password-protected:
  means: The workbook needs a password.
  fix: Save a copy without one.
unsupported-format:
  means: The file is of a kind that is not read, or is a scan.
  fix: Save the table as .xlsx or CSV.
too-large:
  means: The file is past a size limit.
  fix: Split it into smaller files.
guessed-encoding:
  means: The file is not UTF-8, so its encoding was guessed.
  fix: Save it as UTF-8, or name the encoding with --encoding.
garbled-text:
  means: The text was damaged before the file was saved.
  fix: Export it again as UTF-8.
own-export:
  means: The file is an export of fmea.
  fix: Check the worksheet that it was made from.
no-worksheets:
  means: A folder or pattern holds no worksheet.
  fix: Check the path.
cannot-write:
  means: An output would replace an input, or could not be written.
  fix: Choose another name, or close the file.
layout:
  means: How the worksheet was understood.
  fix: Correct it with --sheet, --header-row or --column.
no-table:
  means: No FMEA header was found.
  fix: Restore the header, or use --header-row and --column.
no-rating-columns:
  means: No column of ratings was found.
  fix: Name the columns with --column.
no-rated-rows:
  means: There is a header, but no rating under it.
  fix: Fill in the ratings.
ambiguous-columns:
  means: Several columns could be one factor.
  fix: Choose with --column.
guessed-column:
  means: No header names a column's role, so it was guessed.
  fix: Confirm or correct it with --column.
unused-column:
  means: A column may hold ratings, and is not ranked.
  fix: Name its role with --column, or set the factor to none.
no-detection:
  means: There is no detection column.
  fix: If there is one, name it with --column detection=LETTER.
skipped-sheet:
  means: A sheet is not checked.
  fix: If it is a worksheet, unhide it, mend its header, or name it with --sheet.
skipped-row:
  means: A row or a table is not checked.
  fix: If it is data, give it a failure mode and ratings.
shifted-fields:
  means: A separator too many or too few has moved a row's ratings.
  fix: Put text that holds a separator in quotes.
uneven-row:
  means: A row's length differs from the header's.
  fix: Check that its ratings are in the right columns.
unlabelled-row:
  means: A row names no failure mode, or no member.
  fix: Write which it belongs to.
joined-rows:
  means: Rows that lie apart name one mode.
  fix: If they are two modes, give each its own ID.
unconfirmed-columns:
  means: The sheet's RPN is seldom the product of the columns chosen.
  fix: Correct the columns with --column.
repeated-sheet:
  means: Every mode of a sheet is on another too.
  fix: Choose with --sheet, or add --team.
reversed-scale:
  means: The worksheet says that a low rating is the worst, so that factor is mirrored.
  fix: If that is wrong, name the scale with --scale.
off-scale:
  means: A rating is outside the scale.
  fix: Correct it, or name the scale with --scale.
unknown-rating:
  means: A cell is no number, range, distribution or label.
  fix: Correct it, or name the scale with --scale.
beliefs-over-100:
  means: A distribution adds up to more than 100%.
  fix: Correct its shares.
missing-rating:
  means: A rating is blank or marked unknown, and may be anywhere on the scale.
  fix: Rate it. `fmea gaps` lists those that matter most.
zero-rating:
  means: A rating is 0, which is below the usual scale.
  fix: Rate it, or name a scale that starts at 0.
error-cell:
  means: A rating is a spreadsheet error, and counts as missing.
  fix: Mend the formula.
unsaved-formula:
  means: A formula has no saved value, and counts as missing.
  fix: Open and save the file in a spreadsheet.
date-as-range:
  means: A date was read as the range that was typed.
  fix: Format the cell as text, and type the range again.
several-ratings:
  means: A cell holds a rating on each line, and the highest counts.
  fix: Give each its own row.
label-mismatch:
  means: A number and its label disagree, and the number counts.
  fix: Correct one or the other.
default-labels:
  means: Words or rates were read as bands of the default scale.
  fix: Name the team's scale with --scale.
inherited-rating:
  means: A blank took the rating above it.
  fix: Fill it in if it differs.
small-scale:
  means: Every rating is 5 or less, so the scale may end at 5.
  fix: Name the scale with --scale.
missing-score:
  means: A score is blank, and may be anything.
  fix: Fill it in.
absent-member:
  means: A member did not rate a mode or a factor.
  fix: Have them rate it.
bad-option:
  means: A flag or its value is not allowed.
  fix: See `fmea check --help`.
bad-config:
  means: An fmea.yaml is misnamed, or has a key or value that is not allowed.
  fix: Correct the file.
bad-scale:
  means: The scale file cannot be used.
  fix: Correct it. `fmea scales` shows working ones.
bad-rules:
  means: The rule table cannot be used.
  fix: Correct the rules named.
bad-baseline:
  means: The baseline cannot be read.
  fix: Restore it, or make it with --write-baseline.
not-applicable:
  means: The method cannot score this worksheet.
  fix: Choose another with --method.
not-rerated:
  means: There are no second ratings that count, so the first ones stand.
  fix: Fill in the second ratings.
renumbered:
  means: Modes have other IDs than in the old revision.
  fix: Nothing, if the wording pairs them rightly.
reworded:
  means: Members word one ID differently, and their ratings are pooled.
  fix: Agree on the wording, or give each mode its own ID.
different-scales:
  means: Two revisions, or a worksheet and its baseline, have different scales or factors.
  fix: Compare places, not scores. For a baseline, name the scale or write it again.
cut-short:
  means: The key top of fmea.yaml left risks out of the output.
  fix: Add --all.
max-rpn:
  means: An RPN is over the limit, or may be once its blanks are filled in.
  fix: Lower the risk and re-rate it, or settle its ratings.
max-score:
  means: A score is over the limit, or may be once its blanks are filled in.
  fix: Lower the risk and re-rate it, or settle its ratings.
max-severity:
  means: A severity is over the limit, or may be once it is filled in.
  fix: Change the design to soften the effect, or settle the rating.
max-ap:
  means: An action priority is over the limit, or may be once its blanks are filled in.
  fix: Lower the risk and re-rate it, or settle its ratings.
no-action:
  means: A risk has no recommended action.
  fix: Write one.
rpn-mismatch:
  means: A typed RPN does not follow from its ratings.
  fix: Correct one or the other.
ap-mismatch:
  means: A typed action priority does not follow from its ratings.
  fix: Correct one or the other.
duplicate-id:
  means: Several modes on a sheet share an ID.
  fix: Give each its own.
inconsistent-severity:
  means: One effect has several severities.
  fix: Rate it the same, or word the effects differently.
worse-after-action:
  means: A rating or an RPN rose after its action.
  fix: Check the second rating.
baselined:
  means: The baseline accepts this finding.
  fix: Nothing, until it is mended or its acceptance ends.
stale-baseline:
  means: The baseline holds entries that no longer apply.
  fix: Renew it with --write-baseline.
lost-worksheet:
  means: A file, sheet, factor or member that was checked before is no longer read.
  fix: Restore it. If it is meant to go, renew the baseline or fmea.yaml.
skipped-file:
  means: A search passed over files or folders.
  fix: Name any that should be checked.
unused-pattern:
  means: A pattern in fmea.yaml matches no worksheet.
  fix: Correct it, or remove it.
shadowed-config:
  means: A nearer fmea.yaml hides the limits of one further up.
  fix: Repeat the limits in the nearer file.
unreachable-limit:
  means: No score can exceed a limit, which therefore checks nothing.
  fix: Lower the limit, or check the scale, the method and the columns.
internal-error:
  means: A bug in fmea.
  fix: Run with FMEA_DEBUG=1, and report the traceback.
struck-through:
  means: A row is struck through, and still counts.
  fix: Delete what is withdrawn.
only-example:
  means: The only rated table is marked as an example.
  fix: Fill in the real table, or name the example with --sheet.
lacking-factor:
  means: There is no column of severity or of occurrence, so the other factors decide.
  fix: If there is one, name it with --column.
ambiguous-scale:
  means: The worksheet leaves open which end of a scale is the worst, or states two scales.
  fix: Name the scale with --scale.
scale-mismatch:
  means: Ratings contradict the scale that the worksheet states, or failure rates their unit.
  fix: Correct one or the other, or name the scale with --scale.
meant-zero:
  means: A 0 is taken as a rating, and not as a blank.
  fix: Leave a rating blank if it is unknown.
shares-over-1:
  means: The failure mode ratios of one item total more than 1.
  fix: Lower them to 1 in all.
ambiguous-date:
  means: A date's day and month could be each other, and the earlier reading counts.
  fix: Write it year first.
unknown-date:
  means: An open action has a date that cannot be read.
  fix: Write a day, year first.
unknown-status:
  means: Nothing shows that an action is finished, so it counts as open.
  fix: Write open, done or dropped.
overdue:
  means: An action is past its date, or the actions or their dates cannot be found.
  fix: Finish it, or agree on a new date. Name a column with --column.
no-due-date:
  means: An open action has no date, so it can never be overdue.
  fix: Agree on a date.
forecast:
  means: Second ratings have no finished action.
  fix: Finish the action, or credit forecasts with --allow-forecast.
other-method:
  means: The sheet scores in another way than the method that ranks it.
  fix: Choose the sheet's own method with --method, if there is one.
unchecked-risk:
  means: A row that is not ranked would break a limit if it is a risk.
  fix: Move it into the analysis, name the analysis with --sheet, or accept it in a baseline.
