"""A file is read as it is meant, or the reading stops or says what it left out. Ordinary files get no note."""

import gzip
import struct
import zlib

import pytest


def table(text):
    """Rows are written on one line here, parted by " / "."""
    return text.replace(" / ", "\n") + "\n"


def inspect(ifvs, text, *options, name="input.csv"):
    return ifvs("inspect", ifvs.write(table(text), name), "--json", *options)


def spans(run):
    return "; ".join(f"{row['start']} to {row['end']}" for row in run.json["first_rows"])


STAY = "2025-01-30 to 2025-02-02"
MORNING = "2025-03-01 09:00 to 2025-03-01 11:30"
TWO_HOURS = "09:00 to 10:00; 11:00 to 12:00"
RENTAL = "2025-04-01 09:00 to 2025-04-02 17:00"
RENTAL_ROW = "2025-04-01,09:00,2025-04-02,17:00"

# The table, the options, and its first rows as they are meant.
QUIET = {
    "parts named by a letter": ("Y,M,D,start,end / 2025,3,1,09:00,11:30", "", MORNING),
    "parts in two letters": ("yr,mo,dy,start,end / 2025,3,1,09:00,11:30", "", MORNING),
    "a count of days beside dates": ("checkin,checkout,days / 2025-01-30,2025-02-02,12", "", STAY),
    "year, month and day": ("arrival_year,arrival_month,arrival_date,nights / 2025,1,30,3", "", STAY),
    "a month's name, and a week beside it": (
        "lead_time,arrival_date_year,arrival_date_month,arrival_date_week_number,arrival_date_day_of_month,"
        "stays_in_weekend_nights,stays_in_week_nights,reservation_status_date,days_in_waiting_list"
        " / 342,2025,January,5,30,1,2,2024-07-01,0",
        "--duration stays_in_weekend_nights+stays_in_week_nights",
        STAY,
    ),
    "parts named by an option": ("y,in_year,in_month,in_day,n / 0,2025,1,30,3", "--start in_day --duration 3d", STAY),
    "parts with no subject": ("Year,Month,Day,Nights / 2025,Jan,30,3", "", STAY),
    "parts at both ends": (
        "start_year,start_month,start_day,end_year,end_month,end_day / 2025,1,30,2025,2,2",
        "",
        STAY,
    ),
    "a shared year": ("year,start_month,start_day,end_month,end_day / 2025,1,30,2,2", "", STAY),
    "months": ("start_year,start_month,end_year,end_month / 2024,11,2025,2", "", "2024-11-01 to 2025-02-01"),
    "years alone": ("start_year,end_year / 1990,1995", "", "1990 to 1995"),
    "parts beside times": ("year,month,day,start,end / 2025,3,1,09:00,11:30", "", MORNING),
    "hours and minutes": ("date,start_hour,start_minute,end_hour,end_minute / 2025-03-01,9,0,11,30", "", MORNING),
    "five parts": ("year,month,day,hour,minute,duration_min / 2025,3,1,9,0,150", "", MORNING),
    "parts that repeat a date": (
        "start,end,start_year,start_month,weekday / 2025-01-30,2025-02-02,2025,1,Thu",
        "",
        STAY,
    ),
    "compact date and nights": ("checkin,nights / 20250130,3", "", STAY),
    "compact dates": ("checkin,checkout / 20250130,20250202", "", STAY),
    "compact dates by option": ("from,to / 20250130,20250202", "--date-order ymd", STAY),
    "compact date and times": ("date,start,end / 20250301,09:00,11:30", "", MORNING),
    "serial day and nights": ("arrival,nights / 45687,3", "", STAY),
    "serial day and times": ("date,start,end / 45717,09:00,11:30", "", MORNING),
    "serial days in pairs": ("Start Date,Start Time,End Date,End Time / 45748,09:00,45749,17:00", "", RENTAL),
    "return": (f"Start Date,Start Time,Return Date,Return Time / {RENTAL_ROW}", "", RENTAL),
    "an option names the date": (
        f"Hire Date,Hire Time,Back Date,Back Time / {RENTAL_ROW}",
        "--start 1 --end 3",
        RENTAL,
    ),
    "an option names the time": (
        f"Hire Date,Hire Time,Back Date,Back Time / {RENTAL_ROW}",
        "--start 2 --end 4",
        RENTAL,
    ),
    "glued names": (f"pickupdate,pickuptime,returndate,returntime / {RENTAL_ROW}", "", RENTAL),
    "dates, then times": (
        "date_out,date_back,time_out,time_back / 2025-04-01,2025-04-02,09:00,17:00",
        "--start 1 --end 2",
        RENTAL,
    ),
    "midnights for dates": (
        "start_date,start_time,end_date,end_time / 2025-04-01 00:00:00,09:00,2025-04-02 00:00:00,17:00",
        "",
        RENTAL,
    ),
    "a whole time beside its date": (
        "start_date,start_time,end_time / 2025-03-01,2025-03-01 09:00,2025-03-01 11:30",
        "",
        MORNING,
    ),
    "zones": (
        "start,end,tz / 2025-01-15 09:00,2025-01-15 10:00,America/New_York"
        " / 2025-07-15 09:00,2025-07-15 10:00,Europe/Berlin",
        "",
        "2025-01-15 14:00 UTC to 2025-01-15 15:00 UTC; 2025-07-15 07:00 UTC to 2025-07-15 08:00 UTC",
    ),
    "offsets": (
        "date,start,end,utc_offset / 2025-01-15,09:00,10:00,5.5 / 2025-01-15,09:00,10:00,-03:00",
        "",
        "2025-01-15 03:30 UTC to 2025-01-15 04:30 UTC; 2025-01-15 12:00 UTC to 2025-01-15 13:00 UTC",
    ),
    "a zone for each end": (
        "start,start_tz,end,end_tz / 2025-01-15 09:00,CET,2025-01-15 11:00,EST",
        "",
        "2025-01-15 08:00 UTC to 2025-01-15 16:00 UTC",
    ),
    "an option names the zones": (
        "start,end,home / 2025-01-15 09:00,2025-01-15 10:00,Asia/Tokyo",
        "--timezone home",
        "2025-01-15 00:00 UTC to 2025-01-15 01:00 UTC",
    ),
    "a zone that is a place": ("start,end,zone,offset / 2025-03-01 09:00,2025-03-01 11:30,B,4", "", MORNING),
    "zone letters": (
        "start,end / 2025-07-01 09:00 CDT,2025-12-01 09:00 CST / 2025-07-01 09:00 CT,2025-12-01 09:00 CT",
        "--timezone America/Chicago",
        "2025-07-01 14:00 UTC to 2025-12-01 15:00 UTC; 2025-07-01 14:00 UTC to 2025-12-01 15:00 UTC",
    ),
    "letters in a repeated hour": (
        "start,end / 2025-10-26 01:30 BST,2025-10-26 01:30 GMT",
        "--timezone Europe/London",
        "2025-10-26 00:30 UTC to 2025-10-26 01:30 UTC",
    ),
    "nights over a clock change": (
        "checkin,nights / 2024-03-30,2",
        "--timezone Europe/Berlin",
        "2024-03-30 to 2024-04-01",
    ),
    "units in a column": ("start,duration,unit / 09:00,2,h / 09:00,30,min", "", "09:00 to 11:00; 09:00 to 09:30"),
    "hours plus minutes": ("start,hours,minutes / 09:00,2,30", "--duration hours+minutes", "09:00 to 11:30"),
    "a constant in the column's unit": ("start,minutes / 09:00,90", "--duration minutes+60", "09:00 to 11:30"),
    "the same beside a product": ("start,minutes / 09:00,45", "--duration 2*minutes+60", "09:00 to 11:30"),
    "a column of units": ("start,duration,duration_type / 09:00,1,hour / 11:00,60,minutes", "", TWO_HOURS),
    "a recording by its names": ("start (mm:ss),end (mm:ss) / 10:00,20:30", "", "00:10 to 00:20:30"),
    "a timestamp called date": ("date,start,duration / 2025-03-01T09:00:00,09:00,02:30", "", MORNING),
    "the first years": ("start,end / 0001-01-01,0014-08-19", "", "0001-01-01 to 0014-08-19"),
    "a zero among other large numbers": ("start,end / 0,2000000000", "", "0 to 2000000000"),
    "a title that repeats the times": (
        "title,start,end / Yoga Sat 9:00-11:30,2025-03-01 09:00,2025-03-01 11:30",
        "",
        MORNING,
    ),
    "cancelled rows that another test drops": (
        "start,end,status,paid / 09:00,10:00,ok,1 / 09:30,10:30,Cancelled,0 / 11:00,12:00,ok,1",
        "--where paid=1",
        TWO_HOURS,
    ),
    "a cancelled job, which ran": ("JobID,State,start,end / 7,CANCELLED,1,2", "", "1 to 2"),
    "Unix times that do not touch": ("start,end / 1770000000,1770000600", "", "1770000000 to 1770000600"),
    "a night more": ("arrival,nights / 2025-01-30,2", "--duration nights+1", STAY),
    "two units for numbers": ("start_s,duration_ms / 10,1500", "", "10 to 11.5"),
    "Unix times and seconds": ("start,duration_s / 1735722000,30", "", "1735722000 to 1735722030"),
    "squeue": ("JOBID,START_TIME,TIME_LIMIT / 7,2025-03-01T09:00:00,150:00", "--duration TIME_LIMIT", MORNING),
    "hours and minutes by name": (
        "start,Length (hh:mm) / 09:00,2:30 / 09:00,1:00:00",
        "",
        "09:00 to 11:30; 09:00 to 10:00",
    ),
    "ranges": (
        "time,talk / 8:30-9:30,a / 1-2 PM,b / 11 – 1pm,c / 9am to noon,d / 8.30-9.45,e",
        "",
        "08:30 to 09:30; 13:00 to 14:00; 11:00 to 13:00; 09:00 to 12:00; 08:30 to 09:45",
    ),
    "both clocks in one file": (
        "start,end / 1:00 PM,2:00 PM / 13:00,14:00 / 1:00,2:00",
        "",
        "13:00 to 14:00; 13:00 to 14:00; 01:00 to 02:00",
    ),
    "serial times in a zone": (
        "start,end,tz / 45717.375,45717.5,+09:00",
        "",
        "2025-03-01 00:00 UTC to 2025-03-01 03:00 UTC",
    ),
    "ranges among tabs": ("date\ttime\ttalk / 2025-03-01\t9:00 – 11:30\ta", "", MORNING),
    "a range beside its date": ("date,slot / 2025-03-01,9:00-11:30", "", MORNING),
    "a range after its date": ("what,when / a,2025-03-01 09:00-11:30", "", MORNING),
    "a range of dates": ("who,stay / a,30/01/2025 - 02/02/2025", "", STAY),
    "ISO's interval": ("who,stay / a,2025-01-30/2025-02-02", "", STAY),
    "ordinal dates": ("start,end / 2025-030,2025-033", "", STAY),
    "fractions of hours": (
        "start,end / 2025-060T09,2025-03-01T11.5 / 2025060T0900,2025-03-01T11:29.5",
        "",
        f"{MORNING}; 2025-03-01 09:00 to 2025-03-01 11:29:30",
    ),
    "ISO's comma": ("start;duration / 2025-03-01T09:00;PT2,5H", "", MORNING),
    "more names": ("Date of arrival,Date of departure / 2025-01-30,2025-02-02", "", STAY),
    "completed": ("created_at,started_at,completed_at / 2025-01-01,2025-01-30,2025-02-02", "", STAY),
    "a flag called completed": ("start,duration,completed / 1,5,0", "", "1 to 6"),
    "stations": ("opened,closed,start_station_id,end_station_id / 2025-01-30,2025-02-02,7,9", "", STAY),
    "other events": (
        "start,end,paid_date,paid_time,booking_time / 2025-01-30,2025-02-02,2025-01-01,09:00,10:00",
        "",
        STAY,
    ),
    "a weekday beside its date": ("date,day,start,end / 2025-03-01,Saturday,09:00,11:30", "", MORNING),
    "letters that are not weekdays": ("start,end,sex,paid / 1,2,M,T / 3,4,F,F", "", "1 to 2; 3 to 4"),
    "weekdays as groups": (
        "day,start,end / Mon,09:00,10:00 / Tue,09:00,10:00",
        "--group day",
        "09:00 to 10:00; 09:00 to 10:00",
    ),
    "one weekday": ("day,start,end / Mon,09:00,10:00 / Tue,11:00,12:00", "--where day=Tue", "11:00 to 12:00"),
    "an ignored column": (
        "days,start,end / MWF,09:00,10:00 / TR,11:00,12:00",
        "--ignore days",
        "09:00 to 10:00; 11:00 to 12:00",
    ),
    "comments": ('; from, to / ;"open / ## a,b / ##x=1,2,3,4 / start,end / ; 5,6,7 / 1,2 / ##7,8,9', "", "1 to 2"),
    "a comment among semicolons": ("; made today / id;start;end / ;1;2 / ; more / b;3;4", "", "1 to 2; 3 to 4"),
    "wrapped lines": ('"name,start,end"; / "a,0,5"; / """x, y"",3,9"', "", "0 to 5; 3 to 9"),
    "some wrapped lines": ('name,start,end / a,0,5 / """x, y"",3,9"', "", "0 to 5; 3 to 9"),
    "ids with dots": ("JobID,start,end / 1.1,0,1 / 1.2,2,3 / 2.0,4,5", "", "0 to 1; 2 to 3; 4 to 5"),
    "an outline": ("id,start,end / 1,0,1 / 1.1,2,3", "", "0 to 1; 2 to 3"),
}


@pytest.mark.parametrize("case", QUIET)
def test_a_table_is_read_as_it_is_meant_and_quietly(ifvs, case):
    text, options, meant = QUIET[case]
    run = inspect(ifvs, text, *options.split())
    assert (spans(run), run.err) == (meant, "")


# The same, and words of the note.
NOTED = {
    "a recording": ("start,end / 30:00,1:02:03", "", "00:30 to 01:02:03", "minutes and seconds"),
    "a recording, or a night": ("start,end / 20:00,1:02:03", "", "20:00 to 01:02:03 +1d", "(mm:ss)"),
    "an id that sacct cut": ("JobID,start,end / 1234567_100+,1,2", "", "1 to 2", "cut short"),
    "no rows": ("start,end / # 1,2", "", "", "gives no rows"),
    **{
        f"nights across a clock change, {options}": (
            f"checkin,nights{column} / 2025-03-29 15:00,2{zone}",
            options,
            "2025-03-29 14:00 UTC to 2025-03-31 13:00 UTC",
            "counted on the calendar",
        )
        for column, zone, options in [("", "", "--timezone Europe/Berlin"), (",tz", ",Europe/Berlin", "")]
    },
    "a booking's date as the only one": ("Booking Date,start,end / 2025-03-01,09:00,11:30", "", MORNING, "--date 1"),
    "a compact date": ("ymd,start,end / 20250301,09:00,11:30", "", MORNING, "--date ymd"),
    **{
        f"days written as {first}": (
            f"x,start,end / {first},09:00,10:00 / {second},11:00,12:00",
            "",
            TWO_HOURS,
            '"x" is not used',
        )
        for first, second in [("Jan 5", "Jan 6"), ("5 Jan", "6 Jan"), ("1/5", "1/6"), ("20250105", "20250106")]
    },
    "a lone year": ("year,start,end / 2024,09:00,10:00 / 2025,11:00,12:00", "", TWO_HOURS, "--group year"),
    "a rule of recurrence": ("date,start,end,rule / 2025-03-01,09:00,11:30,FREQ=WEEKLY", "", MORNING, "rows repeat"),
    "sequences": ("seqid,start,end / a,1,5 / b,2,3", "", "1 to 5; 2 to 3", "--group seqid"),
    "one PM for two times": (
        "start,end / 1:00,2:30 PM / 11:30,12:30 PM / 11:00 AM,1:00 / 11:00,1:00 AM",
        "",
        "13:00 to 14:30; 11:30 to 12:30; 11:00 to 13:00; 23:00 to 01:00 +1d",
        "line 2 (and 2 more): only one of the two times says AM or PM",
    ),
    "no PM at all": (
        "start,end / 1:00,2:30 PM / 3:00,4:00",
        "",
        "13:00 to 14:30; 03:00 to 04:00",
        "line 3: the times do not say",
    ),
    "Unix times": (
        "start,duration_minutes / 1740819600,150",
        "",
        "2025-03-01 09:00 UTC to 2025-03-01 11:30 UTC",
        "Unix times",
    ),
    "Unix milliseconds": (
        "ts,duration / 1740819600000,2h30m",
        "",
        "2025-03-01 09:00 UTC to 2025-03-01 11:30 UTC",
        "Unix times",
    ),
    "numbers of no unit": ("start,duration_min / 10,5", "", "10 to 15", "the starts are taken to be too"),
    "a serial time": ("start,duration_min / 45717.375,150", "", MORNING, "are read as dates"),
    "fractions of a day": ("date,start,end / 45717,0.375,0.479166667", "--date date", MORNING, "as times of day"),
    "decimal hours": ("date,start,end / 2025-03-01,9,11.5", "--date date", MORNING, "9.5 as 09:30"),
    "minutes and seconds": (
        "start,length / 09:00,30:00 / 09:00,1:02:03",
        "",
        "09:00 to 09:30; 09:00 to 10:02:03",
        '"30:00" is read as minutes and seconds',
    ),
    "any two times": (
        "who,lent,back,fee / a,2025-01-30,2025-02-02,3",
        "",
        STAY,
        '"lent" is taken as the start and "back" as the end',
    ),
    "any two pairs": (f"Hire Date,Hire Time,Back Date,Back Time / {RENTAL_ROW}", "", RENTAL, "the only two times"),
    "towns and two times": ("from,to,ab,an / Ulm,Bonn,09:00,11:30", "", "09:00 to 11:30", "the only two times"),
    "a date of another name": ("shift_date,start,end / 2025-03-01,09:00,11:30", "", MORNING, "--date shift_date"),
    "a time beside whole days": ("checkin,checkout,time / 2025-01-30,2025-02-02,15:00", "", STAY, '"time" is not used'),
    "someone's zone": (
        "start,end,user_tz / 2025-03-01 09:00,2025-03-01 11:30,Asia/Tokyo",
        "",
        MORNING,
        "--timezone user_tz",
    ),
    "compact numbers": ("from,to / 20250130,20250202", "", "20250130 to 20250202", "--date-order ymd"),
    "steps": (
        "JobID|Start|End / 7|0|9 / 7.batch|0|9 / 7.0|1|2 / 8_1|3|4 / 8_1.extern|3|4",
        "",
        "0 to 9; 3 to 4",
        "line 3 (and 2 more): left out a Slurm job step",
    ),
    "row numbers": ("1,10,20 / 2,30,40", "", "1 to 10; 2 to 30", "--start 2 --end 3"),
    "more after the weight": ("1,10,20,x", "", "1 to 10", "--unweighted"),
    "back to back": ("start,duration / 0,5 / 5,5", "", "0 to 5; 5 to 10", "--ends half-open"),
    "an empty group": (
        "room,start,end / a,0,1 / ,2,3",
        "--group room",
        "0 to 1; 2 to 3",
        "line 3: the group's cell is empty",
    ),
}


@pytest.mark.parametrize("case", NOTED)
def test_a_guess_or_an_omission_gets_a_note(ifvs, case):
    text, options, meant, note = NOTED[case]
    run = inspect(ifvs, text, *options.split())
    assert spans(run) == meant
    assert note in run.err


TERM = "Start Date,End Date,Start Time,End Time"

STOPPED = {
    "minutes that may be made seconds": ("start,minutes / 09:00,150", "--duration 60*minutes", ["not minutes*60"]),
    "units that the name denies": ("start,minutes,unit / 09:00,1,h / 11:00,5,min", "", ["different units"]),
    "words as starts": ("from,to,when / Ulm,Bonn,2025-01-01", "", ['"from" holds text']),
    "a failed lookup as a group": (
        "start,end,room / 1,2,a / 30,40,b / 50,60,#REF! / 7,8,a",
        "--group room",
        ["line 4"],
    ),
    "a failed lookup as a link": ("start,end,trip / 1,2,#N/A", "--together trip", ["spreadsheet's error"]),
    "two meetings in a cell": ("c,meets / A,Mon 9:00-9:50; Wed 11:00-11:50", "--days meets", ["several meetings"]),
    "a meeting's dates with no year": ("c,meets / A,MW 9:00-9:50 09/07-10/20", "--days meets", ["without a year"]),
    "days and times in one cell": ("course,meets / A,MWF 9:00-9:50 / B,TR 9:30-10:45", "", ['"meets"', "each week"]),
    "the same in a term": ("start,end,meets / 2025-09-01,2025-12-12,Mon 9:00-9:50", "", ['"meets"', "each week"]),
    "a letter for each weekday": (
        "M,T,W,R,F,start,end / x,,x,,,09:00,10:00 / ,x,,x,,09:00,10:00",
        "",
        ['"M"', "each week"],
    ),
    **{
        f"days written as {first}": (
            f"Days,start,end / {first},09:00,10:00 / {second},09:00,10:00",
            "",
            ['"Days"', "each week"],
        )
        for first, second in [("M-W-F", "-T-R-"), ("M_W_F", "_T_R_"), ("135", "24")]
    },
    "offsets in hours": (
        "start,end,offset / 2025-03-01 09:00,2025-03-01 10:00,-5 / 2025-03-01 09:00,2025-03-01 10:00,+1",
        "",
        ['"offset"', "+02:00"],
    ),
    "ends in another unit": ("start_s,end_ms / 1,5000", "", ["seconds", "milliseconds"]),
    "weeks made days by hand": ("start,weeks / 2025-01-30,2", "--duration weeks*7", ["unit", "not clear"]),
    "weekdays": ("Day,start,end / Mon,09:00,10:00 / Tue,09:00,10:00", "", ['"Day" holds weekdays', "--group Day"]),
    "sets of days": ("meets,start,end / MWF,09:00,10:00 / TR,09:00,10:00", "", ['"meets"', "repeat each week"]),
    "sets of days as groups": (
        "d,start,end / Mon/Wed,09:00,10:00 / Mon,09:00,10:00",
        "--group d",
        ['"d"', "repeat each week"],
    ),
    "a term that starts on the weekday": (
        f"Day,{TERM} / Monday,2025-09-01,2025-12-12,09:00,10:00",
        "",
        ['"Day"', "each week"],
    ),
    "a term by groups": (f"Day,{TERM} / Tue,2025-09-01,2025-12-12,09:00,10:00", "--group Day", ['"Day"', "each week"]),
    "a flag for each weekday": ("monday,tuesday,start,end / 1,0,09:00,10:00", "", ['"monday"', "each week"]),
    "numbered days": ("day,start,end / 1,09:00,10:00 / 2,09:00,10:00", "", ['"day" is not used', "--group day"]),
    "no year": (
        "start_month,start_day,n / 1,5,2 / 2,5,2",
        "--start start_day --duration n",
        ['"start_month"', "part of a date"],
    ),
    "zones without dates": ("start,end,tz / 09:00,10:00,UTC / 09:00,10:00,Asia/Tokyo", "", ['"tz"', "--date"]),
    "unknown zones": (
        "start,end,timezone / 2025-01-15 09:00,2025-01-15 10:00,Eastern / 2025-01-15 09:00,2025-01-15 10:00,Pacific",
        "",
        ['"timezone"', "not known"],
    ),
    "PM in a column": ("start,end,half / 1:00,2:00,PM", "", ['"half"', "9:30 PM"]),
    "two kinds of nights": (
        "arrival,weekend_nights,week_nights / 2025-01-30,1,2",
        "",
        ["'weekend_nights+week_nights'"],
    ),
    "months of length": ("start,months / 2025-01-30,2", "--duration months", ["no fixed length"]),
    "a unit converted by hand": ("start,hours,minutes / 09:00,1,2", "--duration hours*60+minutes", ["hours+minutes"]),
    "a time beside numbers": ("start,duration / 5,30min", "", ["plain numbers"]),
    "the later time first": ("a,b / 2025-02-02,2025-01-30", "", ["--start"]),
    "letters of another zone": (
        "start,end / 2025-07-01 09:00 CDT,2025-07-01 10:00 CDT",
        "--timezone Europe/London",
        ["--timezone"],
    ),
    "a day that is not": ("year,month,day,nights / 2025,2,30,1", "", ['"30" is a day that does not exist']),
}


@pytest.mark.parametrize("case", STOPPED)
def test_what_would_be_misread_stops_with_the_way_out(ifvs, case):
    text, options, parts = STOPPED[case]
    message = ifvs.refusal(table(text), *options.split())
    assert [part for part in parts if part not in message] == []


def test_a_gap_of_a_day_is_a_calendar_day_beside_dates(ifvs):
    stays = table("checkin,checkout / 2024-03-29,2024-03-31 / 2024-04-01,2024-04-02")
    assert ifvs.solve(stays, "-k", 1, "--gap", "1d", "--timezone", "Europe/Berlin")["removed_count"] == 0


def test_skipping_is_suggested_only_if_some_row_is_good(ifvs):
    assert "--skip-bad-rows" not in ifvs.refusal(table("start,end / 5,1 / 6,2"))
    assert "--skip-bad-rows" in ifvs.refusal(table("start,end / 5,1 / 1,2"))


def test_a_stream_stops_if_it_has_misread_short_clocks(ifvs):
    rows = "09:00,30:00\n" * 300_000 + "10:00,1:00:00\n"
    assert "line 300002" in ifvs("solve", "-", "--sorted", "-k", 0, stdin="start,length\n" + rows, status=2).err


def bgzip_block(data):
    packer = zlib.compressobj(wbits=-15)
    packed = packer.compress(data) + packer.flush()
    header = b"\x1f\x8b\x08\x04\0\0\0\0\0\xff\x06\0BC\x02\0" + struct.pack("<H", len(packed) + 25)
    return header + packed + struct.pack("<II", zlib.crc32(data), len(data))


def test_bgzip_must_end_with_its_closing_block(ifvs):
    block = bgzip_block(b"chr1\t0\t5\n")
    assert "cut short" in ifvs.refusal(block + block, name="a.bed.gz")
    assert ifvs.solve(block + block + bgzip_block(b""), name="a.bed.gz")["count"] == 2
    assert ifvs.solve(block + bgzip_block(b"") + gzip.compress(b"chr1\t0\t5\n"), name="a.bed.gz")["count"] == 2


def test_graphml_is_read_in_the_encoding_that_it_declares(ifvs):
    graph = '<graphml><graph edgedefault="undirected"><node id="Жук"/></graph></graphml>'
    content = f"<?xml version='1.0' encoding='windows-1251'?>{graph}".encode("cp1251")
    run = ifvs("solve", ifvs.write(content, "a.graphml"), "-k", 0, "--json")
    assert (run.json["removed_ids"], run.err) == (["Жук"], "")


def test_inspect_shows_roles_rows_and_extent(ifvs):
    text = "job,date,start,end,room,cost,note / a,2025-03-01,09:00,11:30,x,2.5,hi / b,2025-03-01,10:00,10:30,x,1,"
    found = inspect(ifvs, text, "--group", "room").json
    assert found["columns"] == {
        "start": ["date", "start"],
        "end": ["end"],
        "weight": ["cost"],
        "id": ["job"],
        "group": ["room"],
    }
    assert (found["format"], found["count"], found["ends"], found["peak_overlap"]) == ("csv", 2, "half-open", 2)
    assert (found["unused_columns"], found["first_rows"][0]["weight"]) == (["note"], 2.5)
    assert found["span"] == {"start": "2025-03-01 09:00", "end": "2025-03-01 11:30"}
    assert "Lengths  30 min to 2 h 30 min" in ifvs("inspect", "input.csv").out


def test_an_offset_west_of_utc_is_no_range_beside_an_end(ifvs):
    text = "start,end\n2025-01-01 07:00-08:00,2025-01-01 07:30-08:00\n"
    [row] = ifvs("inspect", "-", "--json", stdin=text).json["first_rows"]
    assert (row["start"], row["end"]) == ("2025-01-01 15:00 UTC", "2025-01-01 15:30 UTC")
