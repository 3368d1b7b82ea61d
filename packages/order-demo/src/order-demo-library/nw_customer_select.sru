$PBExportHeader$nw_customer_select.sru
$PBExportComments$The logic of the window that picks a customer
forward
global type nw_customer_select from nonvisualobject
end type
end forward

global type nw_customer_select from nonvisualobject
end type
global nw_customer_select nw_customer_select

forward prototypes
public function long of_open (ref datastore ads_customers)
end prototypes

public function long of_open (ref datastore ads_customers);ads_customers = f_store("d_customer_select")
return ads_customers.Retrieve()
end function

on nw_customer_select.create
call super::create
TriggerEvent( this, "constructor" )
end on

on nw_customer_select.destroy
TriggerEvent( this, "destructor" )
call super::destroy
end on
